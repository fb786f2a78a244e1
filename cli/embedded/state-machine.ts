import { setMaxListeners } from 'node:events';
import { readFile } from 'node:fs/promises';
import { StateMachine, type StateMachineDefinition } from 'aws-local-stepfunctions';
import { FUNCTION_NAMES, type FunctionName } from '../../shared/jobs/functions.ts';
import type { Job } from '../../shared/jobs/job.ts';
import { builtFile } from './built-file.ts';

/** Calls one function of the pipeline, as Lambda would. The signal says that nobody waits any more. */
export type Invoke = (name: FunctionName, event: unknown, signal: AbortSignal) => Promise<object>;

type RunOptions = NonNullable<Parameters<StateMachine['run']>[1]>;
type Handlers = NonNullable<NonNullable<RunOptions['overrides']>['taskResourceLocalHandlers']>;

// The interpreter is written for Node 22.
if (!('withResolvers' in Promise)) {
  Object.assign(Promise, {
    withResolvers(): object {
      const resolvers = {};
      const promise = new Promise((resolve, reject) =>
        Object.assign(resolvers, { resolve, reject }),
      );
      return { promise, ...resolvers };
    },
  });
}

/** The definition that the build extracted from the CDK construct. Code outside `dist/` names its file. */
export async function builtDefinition(
  file = builtFile('workflow.json'),
): Promise<StateMachineDefinition> {
  return JSON.parse(await readFile(file, 'utf8')) as StateMachineDefinition;
}

export interface ExecutionSettings {
  readonly signal?: AbortSignal;
  readonly overrides?: RunOptions['overrides'];
}

/**
 * Runs a job to its end. Rejects if the execution fails, after the workflow has recorded why.
 * No function of the job is running once this settles.
 */
export async function executeWorkflow(
  definition: StateMachineDefinition,
  job: Job,
  invoke: Invoke,
  { signal, overrides }: ExecutionSettings = {},
): Promise<void> {
  signal?.throwIfAborted();
  const over = new AbortController();
  setMaxListeners(0, over.signal);
  const calls: Promise<object>[] = [];

  // The interpreter calls AWS for a task without a handler, so every name has to get one.
  const handlers = new Proxy<Handlers>(
    {},
    {
      get: (_handlers, state: string) => async (event: unknown) => {
        const name = FUNCTION_NAMES.find((known) => known === state);
        if (name === undefined) throw new Error(`The state ${state} has no function.`);
        // It also goes on with the other branches of a state that has failed.
        over.signal.throwIfAborted();
        calls.push(invoke(name, event, over.signal));
        return calls.at(-1);
      },
    },
  );
  // The definition is validated by the tests, which spares every run the validator's start-up.
  const machine = new StateMachine(definition, { validationOptions: { noValidate: true } });
  const execution = machine.run(
    { job },
    { overrides: { ...overrides, taskResourceLocalHandlers: handlers } },
  );
  signal?.addEventListener('abort', execution.abort);
  try {
    await execution.result;
  } finally {
    signal?.removeEventListener('abort', execution.abort);
    over.abort();
    await Promise.allSettled(calls);
  }
}
