import { InputError } from '../../../shared/errors.ts';
import { addToGroup } from '../../../shared/group-by.ts';
import { placeLevels, placeText } from '../../../shared/places/levels.ts';
import { fold } from '../../../shared/text/fold.ts';
import { rewriteTree } from '../../../shared/tree/rewrite.ts';
import { type Structure, structureOf, textStructure } from '../../../shared/tree/structure.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';

/** The other spellings of a place, which have its levels. */
const VARIANT_TAGS = new Set(['FONE', 'ROMN', 'TRAN']);

export interface Conversion {
  readonly tree: Tree;
  readonly converted: number;
  /** The PLAC lines that did not fit the old form and stand as they were, by their text. */
  readonly misfits: ReadonlyMap<string, readonly NodeRef[]>;
  /** The places that lost a name with a level that the new form lacks, and what they became. */
  readonly shortened: ReadonlyMap<string, string>;
}

/** Moves the levels of every place to where the new form names them, and declares that form. */
export function convertPlaces(
  tree: Tree,
  oldForm: readonly string[] | undefined,
  newForm: readonly string[],
  spacing: 'compact' | 'spaced',
): Conversion {
  if (oldForm === undefined) {
    throw new InputError(
      'no-place-form',
      'The file does not name the levels of its places. Name them in interpret.placeForm, and they can be converted.',
    );
  }
  const formLine = textStructure('FORM', placeText(newForm, spacing));
  const misfits = new Map<string, NodeRef[]>();
  const shortened = new Map<string, string>();
  let converted = 0;

  const convert = (node: NodeRef): Structure | undefined => {
    const place = structureOf(tree, node);
    const own = tree.childValue(node, 'FORM');
    const form = own === undefined ? oldForm : placeLevels(own);
    const spellings = [place, ...place.children.filter(({ tag }) => VARIANT_TAGS.has(tag))];
    if (spellings.some(({ value = '' }) => placeLevels(value).length !== form.length)) {
      addToGroup(misfits, tree.value(node), node);
      return undefined;
    }

    const sources = sourcesOf(form, newForm);
    const moved = ({ value = '', ...rest }: Structure): Structure => {
      const levels = placeLevels(value);
      const text = placeText(
        sources.map((source) => levels[source] ?? ''),
        spacing,
      );
      if (levels.some((name, at) => name !== '' && !sources.includes(at)))
        shortened.set(value, text);
      return { ...rest, value: text };
    };
    const children = place.children.map((child) => {
      if (child.tag === 'FORM') return { ...child, value: formLine.value };
      return VARIANT_TAGS.has(child.tag) ? moved(child) : child;
    });
    converted++;
    return { ...moved(place), children };
  };

  const result = rewriteTree(tree, (node) => {
    if (node === tree.header) return [withForm(structureOf(tree, node), formLine)];
    if (tree.tag(node) !== 'PLAC') return 'descend';
    const place = tree.value(node).trim() === '' ? undefined : convert(node);
    return place ? [place] : 'keep';
  });
  return { tree: result, converted, misfits, shortened };
}

/** For each new level, its position in the old form, or -1. Levels of one name pair off in order. */
function sourcesOf(oldForm: readonly string[], newForm: readonly string[]): number[] {
  const unused: (string | undefined)[] = oldForm.map((name) => fold(name.trim()));
  return newForm.map((name) => {
    const source = unused.indexOf(fold(name.trim()));
    if (source >= 0) unused[source] = undefined;
    return source;
  });
}

function withForm(header: Structure, formLine: Structure): Structure {
  const replace = (parent: Structure, child: Structure): Structure => {
    const at = parent.children.findIndex(({ tag }) => tag === child.tag);
    return {
      ...parent,
      children: at < 0 ? [...parent.children, child] : parent.children.with(at, child),
    };
  };
  const place = header.children.find(({ tag }) => tag === 'PLAC') ?? textStructure('PLAC');
  return replace(header, replace(place, formLine));
}
