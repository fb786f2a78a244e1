import { type Language, LANGUAGES } from './language.ts';

/**
 * One label in every language. `{name}` is filled in on use. A label that is given a `count`
 * may hold its singular and its plural, parted by `|`.
 */
export type Translations = readonly [en: string, de: string, fr: string, pt: string];

/** Labels that belong together. A user overrides one as `<scope>.<key>`. */
export interface LabelTable<Key extends string = string> {
  readonly scope: string;
  readonly texts: Readonly<Record<Key, Translations>>;
}

export type LabelValues = Readonly<Record<string, string | number>>;

/** Gives the labels of one table in the output language. */
export type Labels<Key extends string> = (key: Key, values?: LabelValues) => string;

export type LabelsOf<Table> = Table extends LabelTable<infer Key> ? Labels<Key> : never;

export function defineLabels<Key extends string>(
  scope: string,
  texts: Record<Key, Translations>,
): LabelTable<Key> {
  return { scope, texts };
}

export function translated(texts: Translations, language: Language): string {
  return texts[LANGUAGES.indexOf(language)]!;
}

/** Every label of some tables by its full key, for users to choose from. */
export function labelCatalogue(
  tables: readonly LabelTable[],
  language: Language,
): Map<string, string> {
  return new Map(
    tables.flatMap(({ scope, texts }) =>
      Object.entries(texts).map(([key, text]): [string, string] => [
        `${scope}.${key}`,
        translated(text, language),
      ]),
    ),
  );
}
