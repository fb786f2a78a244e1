/** Payloads that have a syntax of their own. */
export const VALUE_SYNTAXES = [
  'age',
  'date',
  'date-period',
  'exact-date',
  'file-path',
  'integer',
  'language',
  'latitude',
  'longitude',
  'media-type',
  'personal-name',
  'tag-definition',
  'time',
] as const;

export type ValueSyntax = (typeof VALUE_SYNTAXES)[number];

/**
 * One edition of the standard, in a short notation.
 *
 * A substructure is its tag, then how often it occurs (nothing: at most once; `!` exactly once;
 * `*` any number; `+` at least once; `~` up to three times), then `:type` unless the type is named
 * like the tag. `&name` stands for a group. A type that is not listed holds text and nothing else.
 *
 * A payload is `none`, `text`, `flag` (Y or nothing), a value syntax, `@TAG` for a pointer to such
 * a record, `=name` for one value of an enumeration or `=name,` for a list of them. Where a tag has
 * a pointer form beside its text form, the pointer form is the type of the same name plus `@`.
 */
export interface Definition {
  /** The type `file` holds the records. */
  readonly types: Readonly<Record<string, readonly [payload: string, substructures?: string]>>;
  readonly groups: Readonly<Record<string, string>>;
  /** Values separated by spaces. */
  readonly enumerations: Readonly<Record<string, string>>;
}

/** Several tags that occur any number of times and share a type. */
export function anyNumberOf(tags: string, type: string): string {
  return tags.replace(/\S+/g, `$&*:${type}`);
}
