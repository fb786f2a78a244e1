import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { DAY_MS, HOUR_MS } from '../../../shared/lifecycle/times.ts';
import { FaultyCloud, named } from '../../support/faulty-cloud.ts';
import { SMALL_TREE } from '../../support/service.ts';

// One test runs a whole job for each write that it makes.
jest.setTimeout(600_000);

const SOME_HOURS = [0, HOUR_MS, 2 * HOUR_MS];

const submit = (cloud) => cloud.request('POST', '/v1/jobs?fileName=a.ged&collection=c', SMALL_TREE);

/** Each story ends with all that a user or an operator could tell of it. */
const STORIES = {
  async 'an upload'(cloud) {
    await cloud.request('PUT', '/v1/collections/c', '{"options":{"reports":[]}}');
    await submit(cloud);
    await cloud.pass(SOME_HOURS);
  },
  async 'a file in the inbox'(cloud) {
    await cloud.store.put('inbox/t/c/a.ged', Buffer.from(SMALL_TREE));
    cloud.enqueue({ source: 'aws.s3', detail: { object: { key: 'inbox/t/c/a.ged' } } });
    await cloud.pass(SOME_HOURS);
  },
  async 'a scheduled run'(cloud) {
    await submit(cloud);
    await cloud.request('PUT', '/v1/collections/c', '{"schedule":{"cron":"0 3 * * *"}}');
    await cloud.pass([...SOME_HOURS, DAY_MS - 3 * HOUR_MS, HOUR_MS, 2 * HOUR_MS]);
  },
  async 'a cancellation'(cloud) {
    await cloud.request('POST', `/v1/jobs/${(await submit(cloud)).id}/cancel`);
    await cloud.pass(SOME_HOURS);
  },
  async 'a deletion'(cloud) {
    const { id } = await submit(cloud);
    await cloud.pass(SOME_HOURS);
    await cloud.request('POST', `/v1/jobs/${id}/reruns`);
    await cloud.pass(SOME_HOURS);
    await cloud.request('DELETE', '/v1/collections/c');
    await cloud.pass([...SOME_HOURS, HOUR_MS]);
  },
};

async function outcomeOf(story, faults) {
  const cloud = new FaultyCloud(faults);
  await STORIES[story](cloud);
  const { writes, announced, endings, store, table, deadLetters } = cloud;
  const ids = [...new Set(announced.map(({ jobId }) => jobId))].sort();
  const withoutIds = (text) => ids.reduce((rest, id, at) => rest.replaceAll(id, `job${at}`), text);

  const files = [...store.objects].map(
    ([key, { bytes }]) => `${withoutIds(key)} ${createHash('sha1').update(bytes).digest('hex')}`,
  );
  const outcome = {
    jobs: (await cloud.request('GET', '/v1/jobs')).items.map(
      ({ status, trigger }) => `${trigger} ${status}`,
    ),
    collections: withoutIds(
      JSON.stringify((await cloud.request('GET', '/v1/collections')).items, [
        'currentVersion',
        'lastRun',
        'nextRunAt',
      ]),
    ),
    endings: endings.size,
    // A message may come twice, but never with other content.
    announcements: new Set(announced.map((message) => JSON.stringify(message))).size,
    files: files.sort(),
    items: [...table.items.values()]
      .map(({ pk }) => pk.split('#')[0])
      .filter((kind) => kind !== 'agenda')
      .sort(),
    deadLetters,
  };
  return { writes, outcome };
}

describe.each([
  ['an upload', 'real', ['upload succeeded']],
  ['a file in the inbox', 'stub', ['inbox succeeded']],
  ['a scheduled run', 'stub', ['schedule succeeded', 'upload succeeded']],
  ['a cancellation', 'stub', ['upload cancelled']],
  ['a deletion', 'stub', []],
])('%s', (story, stages, jobs) => {
  let undisturbed;
  beforeAll(async () => (undisturbed = await outcomeOf(story, { stages })));

  test('ends each job once when nothing goes wrong', () => {
    const count = jobs.length || 2;
    expect(undisturbed.outcome).toMatchObject({
      jobs,
      endings: count,
      announcements: count,
      deadLetters: [],
    });
    if (jobs.length === 0)
      expect(undisturbed.outcome).toMatchObject({
        files: [],
        items: ['credential', 'keys', 'usage', 'usage'],
      });
  });

  test.each(['before', 'after'])(
    'ends the same with a crash %s each write in turn',
    async (moment) => {
      for (let target = 1; target <= undisturbed.writes; target++) {
        const onWrite = (number, when) => {
          if (number === target && when === moment) throw named('Runtime.ExitError');
        };
        expect([target, (await outcomeOf(story, { stages, onWrite })).outcome]).toEqual([
          target,
          undisturbed.outcome,
        ]);
      }
    },
  );

  test('ends the same with throttling, and with events repeated, reordered and late', async () => {
    const disturbed = fc.asyncProperty(fc.infiniteStream(fc.noBias(fc.nat(19))), async (dice) => {
      const roll = () => dice.next().value;
      const seen = [];
      const deliver = (waiting) => {
        seen.push(...waiting);
        const repeats = waiting.flatMap(() =>
          roll() < 10 ? [{ ...seen[roll() % seen.length], receives: 0 }] : [],
        );
        return [...waiting, ...repeats]
          .map((message) => [roll(), message])
          .sort(([a], [b]) => a - b)
          .map(([, message]) => message);
      };
      let throttles = 4;
      const onWrite = (_number, when) => {
        if (when === 'before' && roll() === 7 && throttles-- > 0) throw named('TransientError');
      };
      expect((await outcomeOf(story, { stages, deliver, onWrite })).outcome).toEqual(
        undisturbed.outcome,
      );
    });
    await fc.assert(disturbed, {
      seed: 5,
      numRuns: stages === 'real' ? 4 : 25,
      endOnFailure: true,
    });
  });
});

test('a job whose every event is lost is found on the agenda', async () => {
  const deliver = (waiting) => waiting.filter(({ body }) => body.includes('dueAt'));
  expect((await outcomeOf('an upload', { stages: 'stub', deliver })).outcome.jobs).toEqual([
    'upload succeeded',
  ]);
});

test('a poison message goes to the dead letters alone, and its batch is served', async () => {
  const cloud = new FaultyCloud({ stages: 'stub' });
  const poison = ['not JSON', '{"source":"aws.s3","detail":{"object":{"key":"upload/../tree"}}}'];
  cloud.queue.push(...poison.map((body) => ({ body, receives: 0 })));
  const { id } = await submit(cloud);
  await cloud.pass();
  expect(cloud.deadLetters.map(({ body }) => body)).toEqual(poison);
  expect(cloud.announced).toMatchObject([{ jobId: id, status: 'succeeded' }]);
});

test('a workflow that cannot even record its failure still ends its job', async () => {
  let broken = false;
  const cloud = new FaultyCloud({
    onWrite() {
      if (broken) throw named('AccessDenied');
    },
  });
  const { id } = await submit(cloud);
  await cloud.deliver();
  broken = true;
  await cloud.pass();
  broken = false;
  await cloud.pass([HOUR_MS]);
  expect(await cloud.request('GET', `/v1/jobs/${id}`)).toMatchObject({
    status: 'failed',
    error: { kind: 'internal', message: 'The workflow broke off.' },
  });
});
