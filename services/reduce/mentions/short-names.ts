import { addToGroup } from '../../../shared/group-by.ts';
import { GIVEN_NAME_FORMS } from '../../../shared/people/given-name-forms.ts';
import type { Word } from '../words/lexicon.ts';
import { keysOf } from '../words/word-lists.ts';

/** By the key of a given name, the sets of forms that it is in. */
let formsByKey: Map<string, ReadonlySet<string>[]> | undefined;

function formsOf({ key }: Word): readonly ReadonlySet<string>[] {
  if (!formsByKey) {
    formsByKey = new Map();
    for (const forms of GIVEN_NAME_FORMS.map(keysOf)) {
      for (const form of forms) addToGroup(formsByKey, form, forms);
    }
  }
  return formsByKey.get(key) ?? [];
}

/** Whether a word is a given name, its initial or another form of it, as Bill is of William. */
export function standsFor(word: Word, given: Word): boolean {
  if (word.key.length === 1) return given.key.startsWith(word.key);
  return word === given || formsOf(word).some((forms) => forms.has(given.key));
}
