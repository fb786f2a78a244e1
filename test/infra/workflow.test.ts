import aslValidator from 'asl-validator';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { executeWorkflow } from '../../cli/embedded/state-machine.ts';
import { REPORTS } from '../../services/render/registry.ts';
import { InputError, TransientError } from '../../shared/errors.ts';
import { FUNCTION_NAMES } from '../../shared/jobs/functions.ts';
import { ROOT } from '../support/command.ts';

const text = readFileSync(join(ROOT, 'dist/workflow.json'), 'utf8');
const definition = JSON.parse(text);
const job = { id: 'j1', today: '2026-06-15', fileName: 'tree.ged' };

const SMALL_PLAN = { shards: [{}, {}], reports: [{ audience: 'private' }, { audience: 'public' }] };

/** Executes the definition with functions that do nothing but throw the faults listed for them. */
async function execute(faults, more = {}, plan = SMALL_PLAN) {
  const calls = [];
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

test('a report whose function is killed does not end the job', async () => {
  const killed = Object.assign(new Error('Killed.'), { name: 'Runtime.OutOfMemory' });
  const { succeeded, names } = await execute({ renderPublic: [killed] });
  expect(succeeded).toBe(true);
  expect(names).toContain('renderOwnerReport');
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

test("the largest job keeps within Step Functions' limits on payload, history and Map", async () => {
  const longest = { id: 'j'.repeat(64), parsed: false };
  const { calls } = await execute(
    {},
    {
      fileName: '\u4e00'.repeat(255),
      secondFileName: '\u4e00'.repeat(255),
      source: longest,
      baseline: longest.id,
    },
    {
      // Twice as many shards as the duplicate search ever plans.
      shards: Array.from({ length: 32 }, (_, index) => ({ index, count: 32 })),
      reports: REPORTS.map(({ name, audience }) => ({ name, audience })),
    },
  );
  expect(
    Math.max(...calls.map(({ event }) => Buffer.byteLength(JSON.stringify(event)))),
  ).toBeLessThan(256 * 1024);

  // A task is entered and left, in an iteration and behind a choice; each attempt adds three events.
  const retries = [...text.matchAll(/"MaxAttempts": (\d+)/g)]
    .slice(0, 2)
    .reduce((sum, [, count]) => sum + Number(count), 0);
  expect(calls.length * (6 + 3 * (1 + retries))).toBeLessThan(25_000);

  const widths = [...text.matchAll(/"MaxConcurrency": (\d+)/g)].map(([, width]) => Number(width));
  expect(widths).toHaveLength(text.match(/"Type": "Map"/g).length);
  expect(widths.filter((width) => width < 1 || width > 40)).toEqual([]);
});
