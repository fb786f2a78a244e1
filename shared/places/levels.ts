import type { InterpretationOptions } from '../options/interpretation.ts';
import type { Tree } from '../tree/tree.ts';

/** The jurisdictions of a place, smallest first. An unknown level is an empty text in its position. */
export function placeLevels(text: string): string[] {
  return text.trim() === '' ? [] : text.split(',').map((level) => level.trim());
}

/** The value of a PLAC line, with every empty level kept. */
export function placeText(
  levels: readonly string[],
  spacing: 'compact' | 'spaced' = 'compact',
): string {
  return levels.join(spacing === 'spaced' ? ', ' : ',').trim();
}

/** A place on one line for readers, without its empty levels. */
export function shortPlace(text: string, separator = ', '): string {
  return placeLevels(text)
    .filter((level) => level !== '')
    .join(separator);
}

/** The names of the levels, from the options or else from the header. */
export function placeForm(
  tree: Tree,
  options: Partial<Pick<InterpretationOptions, 'placeForm'>> = {},
): readonly string[] | undefined {
  const declared = tree.childValue(tree.child(tree.header, 'PLAC'), 'FORM');
  const form = options.placeForm ?? placeLevels(declared ?? '');
  return form.length === 0 ? undefined : form;
}
