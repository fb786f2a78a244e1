import { declaredProgram } from '../gedcom/header.ts';
import type { InterpretationOptions } from '../options/interpretation.ts';
import { foldedWords } from '../text/fold.ts';
import type { Tree } from '../tree/tree.ts';
import { BUILT_IN_PROFILES, STANDARD } from './built-in.ts';
import type { Mapping } from './mapping.ts';

/** The mapping in effect for one file. */
export interface Profile extends Readonly<Mapping> {
  readonly name: string;
}

export type ProfileOptions = Partial<
  Pick<InterpretationOptions, 'profile' | 'profiles' | 'mapping'>
>;

export const STANDARD_PROFILE: Profile = { ...STANDARD, name: 'standard' };

/**
 * The profile that the options name, or else the one for the program in the header, with the
 * options' own changes. A tree derived from another keeps its profile by keeping `HEAD.SOUR`.
 */
export function profileFor(tree: Tree, options: ProfileOptions = {}): Profile {
  const own = new Map(Object.entries(options.profiles ?? {}));
  const asked = options.profile ?? 'auto';
  const name =
    asked === 'auto' ? nameFor(declaredProgram(tree) ?? '', [...own, ...BUILT_IN_PROFILES]) : asked;
  const chosen = own.get(name);
  const base = BUILT_IN_PROFILES.get(chosen?.extends ?? name);
  return { ...STANDARD, ...base?.mapping, ...chosen?.mapping, ...options.mapping, name };
}

/** One line for each setting, for people to read. */
export function describeProfile({ name, ...mapping }: Profile): string[] {
  const textOf = (value: unknown): string => {
    if (Array.isArray(value)) return value.map(textOf).join(', ');
    return typeof value === 'string' ? value : JSON.stringify(value);
  };
  const settings = Object.entries(mapping).map(
    ([key, value]) => `${key}: ${textOf(value) || 'off'}`,
  );
  return [`profile: ${name}`, ...settings];
}

/** Whole words must match, or `AHN` would claim the files of Ahnenforscher. */
function nameFor(
  program: string,
  profiles: [string, { readonly programs: readonly string[] }][],
): string {
  const words = foldedWords(program);
  const starts = words.slice(0, 8).map((_, last) => words.slice(0, last + 1).join(''));
  const fits = (name: string): boolean => starts.includes(foldedWords(name).join(''));
  return profiles.find(([, { programs }]) => programs.some(fits))?.[0] ?? 'standard';
}
