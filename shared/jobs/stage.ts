import type { z } from 'zod';
import type { StagePorts } from '../ports/stage-ports.ts';
import { type FunctionName, FUNCTIONS, type FunctionSpec } from './functions.ts';
import { JobArtifacts } from './job-artifacts.ts';
import type { Job } from './job.ts';

/** One task of the state machine, ready for either runtime. */
export interface Stage {
  readonly name: FunctionName;
  run(event: unknown, ports: StagePorts): Promise<object>;
}

export interface StageContext extends Omit<StagePorts, 'store'> {
  readonly artifacts: JobArtifacts;
}

/**
 * Makes a task from its work: validates the event, confines storage to the function's areas and
 * reports progress. The work must depend only on the event and the artifacts, since it is retried.
 * What it returns goes into the state, so it must stay small and hold no personal data.
 */
export function defineStage<Event extends { job: Job }>(
  name: FunctionName,
  schema: z.ZodType<Event>,
  work: (event: Event, context: StageContext) => Promise<object> | Promise<void>,
): Stage {
  const spec: FunctionSpec = FUNCTIONS[name];
  return {
    name,
    async run(rawEvent, { store, ...ports }) {
      const event = schema.parse(rawEvent);
      const { id } = event.job;
      for (const stage of spec.follows ?? []) await ports.ledger.progress(id, stage, 'done');
      if (spec.starts) await ports.ledger.progress(id, spec.starts, 'running');
      const result = await work(event, { ...ports, artifacts: new JobArtifacts(store, id, spec) });
      if (spec.completes) await ports.ledger.progress(id, spec.completes, 'done');
      return result ?? {};
    },
  };
}
