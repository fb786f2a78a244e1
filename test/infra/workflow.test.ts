import aslValidator from 'asl-validator';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { executeWorkflow } from '../../cli/embedded/state-machine.ts';
import { InputError, TransientError } from '../../shared/errors.ts';
import { FUNCTION_NAMES } from '../../shared/jobs/functions.ts';
import { ROOT } from '../support/command.ts';

const text = readFileSync(join(ROOT, 'dist/workflow.json'), 'utf8');
const definition = JSON.parse(text);
const job = { id: 'j1', today: '2026-06-15', fileName: 'tree.ged' };

/** Executes the definition with functions that do nothing but throw the faults listed for them. */
async function execute(faults, more = {}) {
  const calls = [];
  const plan = { shards: [{}, {}], reports: [{ audience: 'private' }, { audience: 'public' }] };
  const invoke = async (name, event) => {
    calls.push({ name, event });
    if (faults[name]?.length) throw faults[name].shift();
    return plan;
  };
  const overrides = {
    retryIntervalOverrides: Object.fromEntries(FUNCTION_NAMES.map((name) => [name, 1])),
  };
  const succeeded = await executeWorkflow(definition, { ...job, ...more }, invoke, {
    overrides,
  }).then(
    () => true,
    () => false,
  );
  return { succeeded, calls, names: calls.map(({ name }) => name) };
}

test('the definition is valid', () => {
  expect(aslValidator(definition).errorsText()).toBe('');
});

test('the definition keeps to what the embedded interpreter honours', () => {
  expect(text).not.toMatch(
    /JSONata|ItemBatcher|ItemReader|ToleratedFailure|Heartbeat|"Assign"|\$\$\.Execution|DISTRIBUTED/,
  );
});

test('a job calls every function but the one for failures, and retries a passing fault', async () => {
  const { succeeded, names } = await execute(
    { reduce: [new TransientError('Slow down.')] },
    { source: { id: 'j0', parsed: false }, baseline: 'j0' },
  );
  expect(succeeded).toBe(true);
  expect(new Set(names)).toEqual(new Set(FUNCTION_NAMES.filter((name) => name !== 'fail')));
  expect(names.filter((name) => name === 'reduce')).toHaveLength(2);
  expect([names[0], names.at(-1)]).toEqual(['reuse', 'finish']);
});

test('any other fault ends the job with its cause', async () => {
  const { succeeded, calls, names } = await execute({
    scoreDuplicates: [new InputError('x', 'Bad.')],
  });
  expect(succeeded).toBe(false);
  expect(names).not.toContain('reduce');
  expect(calls.at(-1)).toEqual({
    name: 'fail',
    event: { job, error: { Error: 'InputError', Cause: 'Bad.' } },
  });
});

test('a re-run whose trees can be reused does not parse, and a first run reuses nothing', async () => {
  expect((await execute({}, { source: { id: 'j0', parsed: true } })).names).not.toContain('parse');
  expect((await execute({})).names.filter((name) => ['reuse', 'compare'].includes(name))).toEqual(
    [],
  );
});

test('every task has a time limit, since the interpreter would otherwise allow a minute', () => {
  expect(text.match(/"TimeoutSeconds"/g)).toHaveLength(text.match(/"Type": "Task"/g).length);
});
