import type { WorkspaceSettings } from '../../shared/merge/workspace/settings.ts';
import type { IdentityScheme } from '../../shared/people/identity.ts';
import type { IdPair } from '../../shared/results/duplicates.ts';
import type { Merging } from '../duplicates/decided.ts';

/** A call of one of a workspace's operations, as plain data: its name and then its arguments. */
export type Operation<Bench> = {
  [Name in keyof Bench]: Bench[Name] extends (...input: infer Input) => Bench
    ? [Name, ...Input]
    : never;
}[keyof Bench];

/** With the settings of its time, so that changing them later does not change what was done. */
export interface Step<Bench> {
  readonly operation: Operation<Bench>;
  readonly settings: WorkspaceSettings;
}

/** The page keeps the steps and the worker plays them, so undoing is leaving the last one out. */
export interface BenchInput<Bench> {
  readonly pair: IdPair;
  readonly merging: Merging;
  readonly steps: readonly Step<Bench>[];
  readonly settings: WorkspaceSettings;
  /** Asks for the decision, which recognises people by this scheme. */
  readonly commit?: IdentityScheme;
}

export function played<Bench extends { withSettings(settings: WorkspaceSettings): Bench }>(
  opened: Bench,
  { steps, settings }: BenchInput<Bench>,
): Bench {
  let bench = opened;
  for (const step of steps) {
    const [name, ...input] = step.operation as [keyof Bench, ...unknown[]];
    bench = (bench[name] as (...input: unknown[]) => Bench).apply(
      bench.withSettings(step.settings),
      input,
    );
  }
  return bench.withSettings(settings);
}
