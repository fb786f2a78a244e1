import { readFile } from 'node:fs/promises';
import { StateMachine, type StateMachineDefinition } from 'aws-local-stepfunctions';
import { FUNCTION_NAMES, type FunctionName } from '../../shared/jobs/functions.ts';
import type { Job } from '../../shared/jobs/job.ts';
import { builtFile } from '../built-file.ts';

/** Calls one function of the pipeline, as Lambda would. */
export type Invoke = (name: FunctionName, event: unknown) => Promise<object>;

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

/** The definition that the build extracted from the CDK construct. */
export async function builtDefinition(): Promise<StateMachineDefinition> {
  return JSON.parse(await readFile(builtFile('workflow.json'), 'utf8')) as StateMachineDefinition;
}

/** Runs a job to its end. Rejects if the execution fails, after the workflow has recorded why. */
export async function executeWorkflow(
  definition: StateMachineDefinition,
  job: Job,
  invoke: Invoke,
  overrides: RunOptions['overrides'] = {},
): Promise<void> {
  // The interpreter calls AWS for a task without a handler, so every name has to get one.
  const handlers = new Proxy<Handlers>(
    {},
    {
      get: (_handlers, state: string) => async (event: unknown) => {
        const name = FUNCTION_NAMES.find((known) => known === state);
        if (name === undefined) throw new Error(`The state ${state} has no function.`);
        return invoke(name, event);
      },
    },
  );
  // The definition is validated by the tests, which spares every run the validator's start-up.
  const machine = new StateMachine(definition, { validationOptions: { noValidate: true } });
  await machine.run({ job }, { overrides: { ...overrides, taskResourceLocalHandlers: handlers } })
    .result;
}
