import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { promisify } from 'node:util';
import { GedflowClient } from '../../shared/api/client.ts';
import { isFinal } from '../../shared/api/jobs.ts';
import { BIN, EXAMPLE, gedflow, scratch } from '../support/command.ts';
import { startServe } from '../support/serve.ts';
import { SMALL_TREE } from '../support/service.ts';
import { gedcom } from '../support/trees.ts';

const token = 'a-key-for-the-tests';
const withKey = { GEDFLOW_API_KEY: token };
const clientOf = ({ url }, key = token) => new GedflowClient({ url, token: key });
const submission = (content) => ({
  file: new Blob([content]),
  fileName: 'a.ged',
  options: { reports: [] },
  today: '2026-06-15',
});
const largeTree = (people) =>
  gedcom(
    Array.from(
      { length: people },
      (_, at) =>
        `0 @I${at}@ INDI\n1 NAME G${at} /S${at % 997}/\n1 DEAT\n2 DATE ${1500 + (at % 300)}`,
    ).join('\n'),
  );

/** Unlike `gedflow`, this leaves the test free to read the service's output meanwhile. */
const command = (env, ...args) =>
  promisify(execFile)(process.execPath, [BIN, ...args], { env: { ...process.env, ...env } }).then(
    (output) => ({ code: 0, ...output }),
    (failure) => failure,
  );

test('killed in the middle of 50 jobs, it finishes them all after a restart', async () => {
  const data = scratch()('data');
  const first = await startServe(data, withKey, '--workers', '1');
  const before = clientOf(first);
  const ids = await Promise.all(
    Array.from({ length: 50 }, () => before.submit(submission(SMALL_TREE))),
  );
  const undisturbed = await before.waitFor((await before.call('listJobs', {})).items.at(-1).id);
  const { items } = await before.call('listJobs', {});
  await first.kill();
  expect(items.filter(({ status }) => !isFinal(status)).length).toBeGreaterThan(0);

  const after = clientOf(await startServe(data, withKey));
  const resultsOf = (id) =>
    undisturbed.artifacts.map((path) =>
      readFileSync(`${data}/store/${path.replace('/', `/${id}/`)}`, 'utf8'),
    );
  for (const id of ids) {
    expect(await after.waitFor(id)).toMatchObject({
      status: 'succeeded',
      artifacts: undisturbed.artifacts,
    });
    expect(resultsOf(id)).toEqual(resultsOf(undisturbed.id));
  }
  for (const ended of items.filter(({ endedAt }) => endedAt)) {
    expect((await after.call('getJob', { params: ended })).endedAt).toBe(ended.endedAt);
  }
  expect(readdirSync(`${data}/store/summary`).sort()).toEqual(ids.sort());
});

describe('a first start', () => {
  const at = scratch({ 'empty.ged': '' });
  let service, key;
  beforeAll(async () => {
    service = await startServe(at('data'), { GEDFLOW_API_KEY: '' });
    key = /shown only now: (\S+)/.exec(service.output())[1];
  });
  const submit = (...args) =>
    command({ GEDFLOW_API_KEY: key }, 'submit', '--url', service.url, ...args);

  test('prints a key and a link that is signed in, and stores neither', async () => {
    const linked = /#token=(\S+)/.exec(service.output())[1];
    expect(await clientOf(service, linked).call('getSession', {})).toMatchObject({
      role: 'key',
      tenant: 'default',
    });
    const table = readdirSync(at('data/table'))
      .map((file) => readFileSync(at(`data/table/${file}`), 'latin1'))
      .join();
    expect([table.includes('first key'), table.includes(key), table.includes(linked)]).toEqual([
      true,
      false,
      false,
    ]);
    expect(statSync(at('data')).mode & 0o077).toBe(0);
  });

  test('serves the portal under a strict policy, and no file beside it', async () => {
    const { headers } = await fetch(service.url);
    expect(headers.get('content-type')).toContain('text/html');
    expect(headers.get('content-security-policy')).toMatch(
      /^default-src 'none'; script-src 'self';/,
    );
    expect((await fetch(`${service.url}/..%2Fworkflow.json`)).status).toBe(404);
    expect((await fetch(`${service.url}/health`)).status).toBe(200);
  });

  test('gedflow submit leaves the folder that gedflow run would, and goes on after a bad file', async () => {
    const { code, stderr } = await submit(
      at('empty.ged'),
      EXAMPLE,
      '--out',
      at('out'),
      '--today',
      '2026-06-15',
    );
    expect([code, stderr]).toEqual([2, expect.stringMatching(/is empty[^]*1 of 2 files failed/)]);
    expect(stderr).toContain('fenwick.ged: ✓ render');
    gedflow('run', EXAMPLE, '--out', at('run'), '--today', '2026-06-15');
    const summary = readFileSync(at('run/summary.json'), 'utf8');
    for (const path of ['summary.json', ...JSON.parse(summary).artifacts]) {
      expect(readFileSync(at(`out/fenwick/${path}`), 'utf8')).toBe(
        readFileSync(at(`run/${path}`), 'utf8'),
      );
    }
  });

  test('gedflow submit says what the audit found, and keeps the private results', async () => {
    const options = scratch({ 'o.json': '{"render": {"book": {"title": "Tamsin Ashgrove"}}}' });
    const out = scratch();
    const { code, stderr } = await submit(EXAMPLE, '--options', options('o.json'), '--out', out());
    expect([code, stderr]).toEqual([2, expect.stringContaining('name of I19: "Tamsin Ashgrove"')]);
    expect(readdirSync(out()).sort()).toEqual(['private', 'summary.json']);
  });

  test('gedflow keys creates and revokes keys while it runs', async () => {
    const keys = (...args) => command({}, 'keys', ...args, '--data', at('data'));
    const made = clientOf(service, (await keys('create', '--tenant', 'archive')).stdout.trim());
    expect((await made.call('getSession', {})).tenant).toBe('archive');
    const [{ id }] = JSON.parse((await keys('list', '--tenant', 'archive', '--json')).stdout);
    await keys('revoke', id);
    await expect(made.call('getSession', {})).rejects.toMatchObject({ status: 401 });

    const headers = { authorization: `Bearer ${key}` };
    expect(
      (
        await fetch(`${service.url}/operator/keys`, {
          method: 'POST',
          headers,
          body: '{"action":"list"}',
        })
      ).status,
    ).toBe(404);
  });

  test('a second service is refused the folder and the port', async () => {
    expect(await command({}, 'serve', '--port', '0', '--data', at('data'))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Another gedflow'),
    });
    expect(
      await command({}, 'serve', '--port', new URL(service.url).port, '--data', at('other')),
    ).toMatchObject({ code: 2, stderr: expect.stringContaining('in use') });
  });

  test('answers while a stage of a large job is at work, and can cancel it there', async () => {
    const client = clientOf(service, key);
    const params = { id: await client.submit(submission(largeTree(60_000))) };
    let answers = 0;
    while (answers < 5) {
      const job = await client.call('getJob', { params });
      expect(isFinal(job.status)).toBe(false);
      if (job.stages.validate.status === 'running') answers++;
    }
    expect((await client.call('cancelJob', { params })).status).toBe('cancelled');
  });
});

test('gedflow keys list makes no data folder of some other folder', () => {
  const at = scratch();
  expect(gedflow('keys', 'list', '--data', at()).stderr).toContain('There is no data folder');
  expect(readdirSync(at())).toEqual([]);
});

test('a stage that runs out of memory fails its job, and the service goes on', async () => {
  const client = clientOf(await startServe(scratch()('data'), withKey, '--worker-memory', '40'));
  const { error } = await client.waitFor(await client.submit(submission(largeTree(150_000))));
  expect(error).toEqual({
    kind: 'internal',
    message: expect.stringContaining('ran out of memory'),
  });
  expect((await client.waitFor(await client.submit(submission(SMALL_TREE)))).status).toBe(
    'succeeded',
  );
});
