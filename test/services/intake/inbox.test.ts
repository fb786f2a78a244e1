import { remindersOf } from '../../../services/intake/events.ts';
import { SMALL_TREE, startService } from '../../support/service.ts';

let world;

beforeEach(() => {
  world = startService();
});

async function drop(files) {
  for (const [path, content] of Object.entries(files))
    await world.store.put(`inbox/${path}`, Buffer.from(content));
  await world.service.inbox.look();
  await world.service.inbox.look();
  await world.idle();
}

const jobsOf = async (tenant) => (await (await world.tenant(tenant)).call('listJobs', {})).items;

test('the folders name the tenant and the collection, and the file is taken out', async () => {
  await drop({ 'a.ged': SMALL_TREE, 'archive/fenwick/b.ged': SMALL_TREE, 'c.ged.part': 'half' });
  expect(await jobsOf('default')).toMatchObject([
    { fileName: 'a.ged', status: 'succeeded', trigger: 'inbox' },
  ]);
  expect(await jobsOf('archive')).toMatchObject([{ fileName: 'b.ged', collection: 'fenwick' }]);
  expect(await world.store.list('inbox/')).toEqual(['inbox/c.ged.part']);
});

test('a file that is still growing is left alone', async () => {
  for (const content of ['0 HE', SMALL_TREE]) {
    await world.store.put('inbox/a.ged', Buffer.from(content));
    await world.service.inbox.look();
  }
  expect(await jobsOf('default')).toEqual([]);
});

test('wrong options give a failed job that is announced and can run again', async () => {
  await drop({ 'a.ged.options.json': '{"repots": []}', 'a.ged': SMALL_TREE });
  const [job] = await jobsOf('default');
  expect(job.error).toEqual({ kind: 'input', message: expect.stringContaining('repots') });
  expect(await world.announced(job.id)).toMatchObject({
    status: 'failed',
    inboxKey: 'inbox/a.ged',
  });
  expect(world.invoked).toEqual([]);
  expect(
    (await (await world.tenant('default')).rerun(job.id, { options: { reports: [] } })).status,
  ).toBe('succeeded');
});

test('a file in folders that name no tenant stays where it is', async () => {
  await drop({ 'my trees/a.ged': SMALL_TREE });
  expect(await world.store.list('inbox/')).toHaveLength(1);
  expect(world.logged.join()).toContain('invalid-inbox-path');
});

test.each([
  ['inbox/a+b%2Bc.ged', ['inbox/a b+c.ged', 'inbox/a+b%2Bc.ged']],
  ['inbox/100%.ged', ['inbox/100%.ged']],
  ['inbox/a.ged', ['inbox/a.ged']],
])('an event for %s is tried as %j', (key, keys) => {
  expect(
    remindersOf(JSON.stringify({ source: 'aws.s3', detail: { object: { key } } })).map(
      (reminder) => reminder.key,
    ),
  ).toEqual(keys);
});
