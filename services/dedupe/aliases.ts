import { latinWords } from '../../shared/text/transliterate.ts';
import type { AliasTable } from './options.ts';

/** Gives the words of a name with each variant, of one word or the whole name, in its main form. */
export function aliasReplacer({ enabled, names }: AliasTable): (words: string[]) => string[] {
  const mainForms = new Map<string, string[]>();
  for (const [main, variants] of enabled ? Object.entries(names) : []) {
    for (const variant of variants) mainForms.set(latinWords(variant).join(' '), latinWords(main));
  }
  if (mainForms.size === 0) return (words) => words;
  return (words) =>
    mainForms.get(words.join(' ')) ?? words.flatMap((word) => mainForms.get(word) ?? word);
}
