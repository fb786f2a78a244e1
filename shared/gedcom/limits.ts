import { InputError } from '../errors.ts';
import type { InputOptions } from '../options/input.ts';
import { formatCount } from '../text/count.ts';

export type Limits = InputOptions['limits'];

export const MEGABYTE = 1_000_000;

const EXCESSES: Readonly<Record<keyof Limits, (limit: string) => string>> = {
  megabytes: (limit) => `The GEDCOM text is larger than ${limit} MB`,
  lines: (limit) => `The file has more than ${limit} lines`,
  levels: (limit) => `Lines are nested more than ${limit} levels deep`,
  archiveEntries: (limit) => `The archive holds more than ${limit} files`,
  archiveMegabytes: (limit) => `The archive unpacks to more than ${limit} MB`,
};

export function limitExceeded(limits: Limits, name: keyof Limits, where = ''): InputError {
  return new InputError(
    'limit-exceeded',
    `${EXCESSES[name](formatCount(limits[name]))}${where}. If that is right, raise input.limits.${name} in the options.`,
  );
}

export function checkLimit(limits: Limits, name: keyof Limits, amount: number): void {
  if (amount > limits[name]) throw limitExceeded(limits, name);
}
