import { foldedWords } from '../text/fold.ts';

const TOWN_LEVELS = new Set(
  'town city village commune ville ort stadt gemeinde cidade municipio'.split(' '),
);

/** The one level by which to call a place where room is short: its town if the form tells, else its smallest. */
export function townName(levels: readonly string[], form: readonly string[] = []): string {
  const isTown = (name: string, level: number): boolean =>
    name !== '' && foldedWords(form[level]!).some((word) => TOWN_LEVELS.has(word));
  const town = form.length === levels.length ? levels.find(isTown) : undefined;
  return town ?? levels.find((name) => name !== '') ?? '';
}
