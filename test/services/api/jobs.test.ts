import { unzipSync, zipSync } from 'fflate';
import { MAX_BODY_BYTES } from '../../../shared/api/common.ts';
import { ResultMessage } from '../../../shared/api/jobs.ts';
import { PART_BYTES } from '../../../shared/api/upload.ts';
import { DAY_MS, HOUR_MS } from '../../../shared/lifecycle/times.ts';
import { SMALL_TREE, startService } from '../../support/service.ts';
import { gedcom } from '../../support/trees.ts';

const JSON_BODY = { 'content-type': 'application/json' };
const BYTES = { 'content-type': 'application/octet-stream' };

let world, api;

beforeEach(async () => {
  world = startService({ maxUploadBytes: 20_000_000 });
  api = await world.tenant('archive');
});

afterEach(async () => {
  await world.idle();
  expect(world.logged.filter((line) => line.includes('"ERROR"'))).toEqual([]);
  expect(world.logged.join()).not.toMatch(/family|Fenwick|Larkspur|gf[kl]_/);
});

const create = (body, headers = {}) =>
  api.send('POST', '/v1/jobs', JSON.stringify(body), { ...JSON_BODY, ...headers });
const listed = async (query = {}) =>
  (await api.call('listJobs', { query })).items.map(({ id }) => id);

describe('creating', () => {
  test('a job waits for its upload, runs through its stages, and is announced', async () => {
    const response = await create({ fileName: 'family.ged' });
    const { id, upload } = await response.json();
    expect([response.status, (await api.job(id)).status]).toEqual([201, 'awaiting-upload']);

    const release = world.hold();
    await world.fetch(upload.url, { method: upload.method, body: SMALL_TREE });
    expect(await api.job(id)).toMatchObject({
      status: 'queued',
      stages: { parse: { status: 'pending' } },
      artifacts: [],
    });
    release();

    const job = await api.waitFor(id);
    expect(job).toMatchObject({ status: 'succeeded', counts: { individuals: 2 } });
    expect(Object.values(job.stages).map(({ status }) => status)).toEqual(Array(5).fill('done'));
    await world.idle();
    expect(ResultMessage.strict().parse(await world.announced(id))).toMatchObject({
      jobId: id,
      status: 'succeeded',
    });
  });

  test('a small file can be the body', async () => {
    const response = await api.send('POST', '/v1/jobs?fileName=family.ged', SMALL_TREE, BYTES);
    expect(response.status).toBe(202);
    expect((await api.waitFor((await response.json()).id)).status).toBe('succeeded');
  });

  test('a job with a second tree waits for both files', async () => {
    const { id, upload, secondUpload } = await (
      await create({ fileName: 'family.ged', secondFileName: 'b.ged' })
    ).json();
    await world.fetch(upload.url, { method: 'PUT', body: SMALL_TREE });
    expect((await api.job(id)).status).toBe('awaiting-upload');
    await world.fetch(secondUpload.url, { method: 'PUT', body: SMALL_TREE });
    await api.waitFor(id);
    expect((await api.json(id, 'private/duplicates.json')).search.files).toHaveLength(2);
  });

  test('a large file goes in parts, which must all be there', async () => {
    const file = Buffer.alloc(PART_BYTES + 5, '<html>');
    const { id, upload } = await api.call('createJob', {
      body: { fileName: 'a.ged', size: file.length },
    });
    await world.fetch(upload.urls[1], { method: 'PUT', body: file.subarray(PART_BYTES) });
    const complete = () =>
      api.call('completeUpload', {
        params: { id, slot: 'tree' },
        body: { uploadId: upload.uploadId, etags: ['a', 'b'] },
      });
    await expect(complete()).rejects.toMatchObject({ code: 'incomplete-upload' });

    await world.fetch(upload.urls[0], { method: 'PUT', body: file.subarray(0, PART_BYTES) });
    await complete();
    await complete();
    expect(file.equals(await world.store.get(`upload/${id}/tree`))).toBe(true);
    expect(await world.store.list(`upload/${id}/`)).toHaveLength(1);
  });

  test('an upload address cannot change a job that has started, and lapses', async () => {
    const { id, upload } = await (await create({ fileName: 'family.ged' })).json();
    await world.fetch(upload.url, { method: 'PUT', body: SMALL_TREE });
    await world.fetch(upload.url, { method: 'PUT', body: 'other' });
    expect(String(await world.store.get(`upload/${id}/tree`))).toBe(SMALL_TREE);
    expect((await world.fetch(upload.url)).status).toBe(403);
    await world.pass(2 * HOUR_MS);
    expect((await world.fetch(upload.url, { method: 'PUT', body: 'x' })).status).toBe(403);
  });

  test('a job whose file never comes fails after a day', async () => {
    const { id } = await (await create({ fileName: 'family.ged' })).json();
    await world.pass(HOUR_MS);
    expect((await api.job(id)).status).toBe('awaiting-upload');
    await world.pass(DAY_MS);
    expect(await api.job(id)).toMatchObject({
      status: 'failed',
      error: { message: expect.stringContaining('not uploaded') },
    });
  });

  test('an Idempotency-Key gives one job, even to requests that race', async () => {
    const key = { 'idempotency-key': 'k' };
    const answers = await Promise.all(
      [1, 2, 3].map(async () =>
        (
          await api.send('POST', '/v1/jobs?fileName=a.ged', SMALL_TREE, { ...BYTES, ...key })
        ).json(),
      ),
    );
    expect(await listed()).toEqual([...new Set(answers.map(({ id }) => id))]);
    expect(await listed()).toHaveLength(1);
    expect((await create({ fileName: 'other.ged' }, key)).status).toBe(422);

    const stranger = await world.tenant('other');
    const { id } = await (
      await stranger.send('POST', '/v1/jobs?fileName=a.ged', SMALL_TREE, { ...BYTES, ...key })
    ).json();
    expect(id).not.toBe(answers[0].id);
  });

  test.each([
    [400, 'fileName', '{}'],
    [400, 'not valid JSON', '{'],
    [400, 'repots', '{"fileName":"a","options":{"repots":[]}}'],
    [400, 'merge', '{"fileName":"a","decisions":{"merge":[]}}'],
    [400, 'control', '{"fileName":"a\\nb"}'],
    [400, 'collection', '{"fileName":"a","collection":"../x"}'],
    [413, '20,000,000 bytes', '{"fileName":"a","size":20000001}'],
    [
      413,
      'archiveMegabytes',
      '{"fileName":"a","options":{"input":{"limits":{"archiveMegabytes":1e9}}}}',
    ],
    [413, '4 MB', ' '.repeat(MAX_BODY_BYTES + 1)],
  ])('a wrong request gets %i with "%s", and makes no job', async (status, cause, body) => {
    const response = await api.send('POST', '/v1/jobs', body, JSON_BODY);
    expect(response.headers.get('content-type')).toBe('application/problem+json');
    expect(await response.json()).toMatchObject({ status, detail: expect.stringContaining(cause) });
    expect(await listed()).toEqual([]);
  });

  test('storage refuses more than was announced, also without a declared length', async () => {
    const { id, upload } = await (await create({ fileName: 'a.ged', size: 3 })).json();
    expect(
      (await world.fetch(upload.url, { method: 'PUT', body: new Blob(['four']).stream() })).status,
    ).toBe(413);
    expect(await world.store.list(`upload/${id}/`)).toEqual([]);
  });
});

test('jobs are listed newest first, page by page', async () => {
  const ids = [];
  for (let count = 0; count < 5; count++) {
    ids.unshift((await (await create({ fileName: 'a.ged' })).json()).id);
    await world.pass(1);
  }
  const first = await api.call('listJobs', { query: { limit: 3 } });
  const second = await api.call('listJobs', { query: { limit: 3, cursor: first.cursor } });
  expect([...first.items, ...second.items].map(({ id }) => id)).toEqual(ids);
  expect(second.cursor).toBeUndefined();
});

test('a cancelled job stops, stays cancelled and is announced; an ended one cannot be cancelled', async () => {
  const release = world.hold();
  const id = await api.begin();
  expect(await api.call('cancelJob', { params: { id } })).toMatchObject({ status: 'cancelled' });
  release();
  await world.idle();
  expect([(await api.job(id)).status, (await world.announced(id)).status]).toEqual([
    'cancelled',
    'cancelled',
  ]);
  expect(await world.store.list(`work/${id}/`)).toEqual([]);

  const done = await api.run();
  await expect(api.call('cancelJob', { params: done })).rejects.toMatchObject({ status: 409 });
});

describe('downloading', () => {
  test('an artifact redirects to an attachment that no browser runs, for five minutes', async () => {
    const { id } = await api.run();
    const location = (
      await api.send('GET', `/v1/jobs/${id}/artifacts/private/report.html`)
    ).headers.get('location');
    expect(Object.fromEntries((await world.fetch(location)).headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': expect.stringMatching(/^attachment; filename="report.html"/),
      'content-security-policy': expect.stringContaining('sandbox'),
      'x-content-type-options': 'nosniff',
    });
    await world.pass(301_000);
    expect((await world.fetch(location)).status).toBe(403);
  });

  test('public.zip holds exactly the public results', async () => {
    const { id, artifacts } = await api.run();
    const files = unzipSync(
      new Uint8Array(await (await api.artifact(id, 'public.zip')).arrayBuffer()),
    );
    expect(Object.keys(files).map((path) => `public/${path}`)).toEqual(
      artifacts.filter((path) => path.startsWith('public/')),
    );
  });

  test('nothing public is given out unless the job has succeeded', async () => {
    const { id } = await api.run('no tree');
    await world.store.put(`public/${id}/tree.ged`, Buffer.from('unaudited'));
    await expect(api.artifact(id, 'public/tree.ged')).rejects.toMatchObject({ status: 404 });
  });

  test.each([
    'private/..%2F..%2Fx',
    'private/%00',
    'private/',
    'private',
    'private/report.html/x',
    'work/overview.json',
    `private/${'x'.repeat(300)}`,
    'constructor',
  ])('the path %.40s names nothing', async (path) => {
    const { id } = await (await create({ fileName: 'a.ged' })).json();
    await world.store.put(`private/${id}/report.html`, Buffer.from(''));
    await world.store.put(`work/${id}/overview.json`, Buffer.from(''));
    expect((await api.send('GET', `/v1/jobs/${id}/artifacts/${path}`)).status).toBe(404);
  });
});

describe('running again', () => {
  test("keeps the upload's description", async () => {
    const id = await api.submit({
      file: new Blob([SMALL_TREE]),
      fileName: 'family.ged',
      description: 'From my aunt',
      options: { reports: [] },
    });
    expect((await api.waitFor(id)).description).toBe('From my aunt');
    expect((await api.rerun(id)).description).toBe('From my aunt');
  });

  test('reuses the parsed tree and its media, and outlives the first job', async () => {
    const tree = gedcom('0 @M1@ OBJE\n1 FILE media/Tür #1.txt');
    const archive = zipSync({
      'gedcom.ged': Buffer.from(tree),
      'media/Tür #1.txt': Buffer.from('door'),
    });
    const first = await api.run(archive);
    world.invoked.length = 0;
    const second = await api.rerun(first.id, { options: { reports: ['book'] } });
    expect(second).toMatchObject({
      status: 'succeeded',
      source: first.id,
      stages: { parse: { status: 'done' } },
    });
    expect(second.artifacts).toContain('public/book/index.html');
    expect(world.invoked).not.toContain('parse');

    await api.call('deleteJob', { params: first, query: { reruns: 'keep' } });
    expect(await (await api.artifact(second.id, 'work/media/media/Tür #1.txt')).text()).toBe(
      'door',
    );
    expect((await api.rerun(second.id)).artifacts).toContain('public/book/index.html');
  });

  test('parses again if the options read the file differently, or parsing had failed', async () => {
    const refused = await api.run(SMALL_TREE, {
      options: { reports: [], input: { limits: { lines: 3 } } },
    });
    expect(refused.status).toBe('failed');
    expect((await api.rerun(refused.id, { options: { reports: [] } })).status).toBe('succeeded');
    expect((await api.rerun(refused.id)).error.message).toBe(refused.error.message);
  });
});

describe('removing', () => {
  test('deleting takes the files, links, decisions and re-runs', async () => {
    const job = await api.run();
    await api.call('saveDecisions', {
      params: { holder: 'jobs', name: job.id },
      body: { syncToDo: ['x'] },
    });
    const owner = await api.link(job.id, 'owner');
    const rerun = await api.rerun((await api.rerun(job.id)).id);

    await api.call('deleteJob', { params: job });
    expect([await listed(), await world.filesOf(job.id), await world.filesOf(rerun.id)]).toEqual([
      [],
      [],
      [],
    ]);
    expect((await owner.send('GET', '/v1/session')).status).toBe(401);
    expect(await world.service.context.decisionSets.ownedBy(rerun.id).all()).toEqual([]);
  });

  test('what a function writes after its job was deleted is removed too', async () => {
    const job = await api.run();
    await world.pass(HOUR_MS);
    await api.call('deleteJob', { params: job });
    await world.store.put(`private/${job.id}/late.json`, Buffer.from(''));
    await world.pass(HOUR_MS);
    expect(await world.filesOf(job.id)).toEqual([]);
  });

  test('a job expires with its artifacts, and leaves nothing on the agenda', async () => {
    const { id } = await api.run();
    await world.pass(29 * DAY_MS);
    expect((await api.job(id)).status).toBe('succeeded');
    await world.pass(DAY_MS);
    expect([await listed(), await world.filesOf(id)]).toEqual([[], []]);
    expect(await world.service.context.agenda.due('job', new Date('2999-01-01'))).toEqual([]);
  });
});
