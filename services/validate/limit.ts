/**
 * A setting of one rule. These are plain data, from which the options schema and the rule
 * reference are made, so that rules load without a schema library.
 */
export type Limit = { readonly description: string } & (
  | {
      readonly kind: 'number';
      readonly default: number;
      readonly min: number;
      readonly max: number;
    }
  | { readonly kind: 'flag'; readonly default: boolean }
  | { readonly kind: 'text'; readonly default: string }
  | { readonly kind: 'date'; readonly default: string }
  | { readonly kind: 'choice'; readonly default: string; readonly choices: readonly string[] }
  | {
      readonly kind: 'list';
      readonly default: readonly string[];
      readonly choices?: readonly string[];
    }
);

export type Limits = Readonly<Record<string, Limit>>;

export type LimitValues<Own extends Limits = Limits> = {
  readonly [Name in keyof Own]: Own[Name]['default'];
};

type Kind<Name extends Limit['kind']> = Extract<Limit, { kind: Name }>;

export function number(value: number, description: string, min = 0, max = 9999): Kind<'number'> {
  return { kind: 'number', default: value, description, min, max };
}

export function flag(value: boolean, description: string): Kind<'flag'> {
  return { kind: 'flag', default: value, description };
}

export function text(value: string, description: string): Kind<'text'> {
  return { kind: 'text', default: value, description };
}

/** A GEDCOM date; empty by default. */
export function date(description: string): Kind<'date'> {
  return { kind: 'date', default: '', description };
}

/** The first choice is the default. */
export function choice<const Choice extends string>(
  choices: readonly [Choice, ...Choice[]],
  description: string,
): Omit<Kind<'choice'>, 'default'> & { readonly default: Choice } {
  return { kind: 'choice', default: choices[0], choices, description };
}

/** @param words The default items, separated by spaces. */
export function list(
  words: string,
  description: string,
  choices?: readonly string[],
): Kind<'list'> {
  return { kind: 'list', default: words.match(/\S+/g) ?? [], description, choices };
}
