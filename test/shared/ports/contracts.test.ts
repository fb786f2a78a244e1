import { Readable } from 'node:stream';
import { DynamoTable } from '../../../shared/adapters/aws/dynamo-table.ts';
import { S3Store } from '../../../shared/adapters/aws/s3-store.ts';
import { FolderStore } from '../../../shared/adapters/embedded/folder-store.ts';
import { createTable, openLocalTable } from '../../../shared/adapters/embedded/local-table.ts';
import { BUCKET, startEmulators } from '../../support/aws/emulators.ts';
import { scratch } from '../../support/command.ts';
import { MemoryStore, MemoryTable } from '../../support/memory.ts';

let emulators;

beforeAll(async () => (emulators = await startEmulators()));
afterAll(() => emulators.stop());

describe.each([
  ['S3', () => new S3Store(emulators.s3, BUCKET)],
  ['a folder', () => new FolderStore(scratch()())],
  ["the tests' memory", () => new MemoryStore()],
])('the artifact store in %s', (_name, open) => {
  let store;
  beforeAll(() => {
    store = open();
  });
  const put = (key, text) => store.put(key, Buffer.from(text));
  const text = async (key) => Buffer.from(await store.get(key)).toString();

  test('knows nothing of what was never stored', async () => {
    expect([
      await store.get('no/a'),
      await store.describe('no/a'),
      await store.list('no/'),
    ]).toEqual([undefined, undefined, []]);
    expect(await store.copy('no/a', 'no/b')).toBe(false);
    await store.remove('no/a');
    await store.removeAll('no/');
  });

  test('stores bytes, nothing, or a stream, under any name', async () => {
    await put('a/Tür 100%.txt', 'door');
    await put('a/empty', '');
    await store.put('a/b/stream', Readable.from([Buffer.from('one '), Buffer.from('two')]));
    await put('ab/other', '');
    expect([await text('a/Tür 100%.txt'), await text('a/empty'), await text('a/b/stream')]).toEqual(
      ['door', '', 'one two'],
    );
    expect(await store.list('a/')).toEqual(['a/Tür 100%.txt', 'a/b/stream', 'a/empty']);
    await store.removeAll('a/');
    expect([await store.list('a/'), await store.list('ab/')]).toEqual([[], ['ab/other']]);
  });

  test('stores nothing of a stream that breaks', async () => {
    async function* broken() {
      yield Buffer.from('half');
      throw new Error('cut off');
    }
    await expect(store.put('broken/a', broken())).rejects.toThrow('cut off');
    expect(await store.get('broken/a')).toBeUndefined();
  });

  test('makes copies that are independent, also when repeated', async () => {
    await put('c/für dich', 'first');
    expect([
      await store.copy('c/für dich', 'd/copy'),
      await store.copy('c/für dich', 'd/copy'),
    ]).toEqual([true, true]);
    await put('c/für dich', 'second');
    expect(await text('d/copy')).toBe('first');
  });

  test('removes a version only while it is the latest', async () => {
    await put('v/a', 'old');
    const { version } = await store.describe('v/a');
    await put('v/a', 'newer');
    await store.remove('v/a', version);
    const newer = await store.describe('v/a');
    expect(newer.size).toBe(5);
    await store.remove('v/a', newer.version);
    expect(await store.get('v/a')).toBeUndefined();
  });
});

describe.each([
  [
    'DynamoDB',
    () =>
      createTable(emulators.dynamodb, 'items').then(
        () => new DynamoTable(emulators.dynamodb, 'items'),
      ),
  ],
  ['LevelDB', () => openLocalTable(scratch()())],
  ["the tests' memory", () => new MemoryTable()],
])('the table in %s', (_name, open) => {
  let table;
  beforeAll(async () => (table = await open()));

  test('lets one of two writers win', async () => {
    const key = { pk: 'swap', sk: 'a' };
    expect((await Promise.all([table.swap(key, 1), table.swap(key, 1)])).sort()).toEqual([
      false,
      true,
    ]);
    const { revision } = await table.get(key);
    expect([
      await table.swap(key, { ä: [2] }, revision),
      await table.swap(key, 3, revision),
    ]).toEqual([true, false]);
    expect((await table.get(key)).data).toEqual({ ä: [2] });
    await table.remove([key]);
    expect([await table.swap(key, 4, revision + 1), await table.get(key)]).toEqual([
      false,
      undefined,
    ]);
  });

  test('pages through a partition either way, or up to a key', async () => {
    const keys = Array.from({ length: 30 }, (_, at) => String(at + 10));
    await table.put([...keys.map((sk) => ({ pk: 'list', sk })), { pk: 'list2', sk: '11' }]);
    const page = async (range) => {
      const { items, cursor } = await table.query({ pk: 'list', ...range });
      return [items.map(({ sk }) => sk), cursor];
    };
    expect(await page({})).toEqual([keys, undefined]);
    expect(await page({ limit: 2, descending: true })).toEqual([['39', '38'], '38']);
    expect(await page({ limit: 2, descending: true, cursor: '38' })).toEqual([['37', '36'], '36']);
    expect(await page({ before: '13', cursor: '10' })).toEqual([['11', '12'], undefined]);
  });

  test('sets a mark once, and never makes an item by it', async () => {
    const key = { pk: 'mark', sk: 'a' };
    expect([await table.mark(key, 'x', '1'), await table.get(key)]).toEqual([false, undefined]);
    await table.swap(key, {});
    expect([await table.mark(key, 'x:y', '1'), await table.mark(key, 'x:y', '2')]).toEqual([
      true,
      true,
    ]);
    expect([...(await table.get(key)).marks]).toEqual([['x:y', '1']]);
  });

  test('counts every use, and a late clock does not start a window anew', async () => {
    const count = (window) => table.count({ pk: 'count', sk: 'a' }, window);
    expect((await Promise.all([count(5), count(5), count(5)])).sort()).toEqual([1, 2, 3]);
    expect([await count(6), await count(5), await count(6)]).toEqual([1, 2, 3]);
  });
});
