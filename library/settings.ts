import type { z } from 'zod';
import { Options, type ResolvedOptions, resolveOptions } from '../pipeline/options.ts';
import { type Decisions, parseDecisions } from '../shared/decisions/decisions.ts';
import { InputError } from '../shared/errors.ts';
import { Job } from '../shared/jobs/job.ts';

/** The content of an options file. */
export type OptionsFile = z.input<typeof Options>;

/** The content of a decisions file. */
export type DecisionsFile = z.input<typeof Decisions>;

export interface Settings {
  readonly options?: OptionsFile;
}

export interface DatedSettings extends Settings {
  /** `YYYY-MM-DD`: the day that ages and privacy limits count from. By default, today. */
  readonly today?: string;
}

export interface ReviewedSettings extends Settings {
  readonly decisions?: DecisionsFile;
}

interface Resolved extends ResolvedOptions {
  readonly today: string;
  readonly decisions: Decisions;
}

export function resolveSettings({
  options = {},
  decisions = {},
  today = new Date().toISOString().slice(0, 10),
  ...others
}: DatedSettings & ReviewedSettings): Resolved {
  // Passed over in silence, a misplaced `privacy` would publish more than was meant.
  const misplaced = Object.keys(others).find((key) => Object.hasOwn(Options.shape, key));
  if (misplaced !== undefined) {
    throw new InputError('invalid-options', `Give "${misplaced}" under "options".`);
  }
  if (!Job.shape.today.safeParse(today).success) {
    throw new InputError('invalid-day', `"${today}" is no day. Give one such as 2026-03-31.`);
  }
  return { ...resolveOptions(options), decisions: parseDecisions(decisions), today };
}
