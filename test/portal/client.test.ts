import { TreeClient } from '../../portal/worker/client.ts';
import { InputError } from '../../shared/errors.ts';

let workers;
let client;

const sentTo = (worker) => worker.postMessage.mock.calls.map(([{ kind, name }]) => name ?? kind);
const answer = (reply) => workers.at(-1).onmessage({ data: reply });

beforeEach(() => {
  jest.useFakeTimers();
  workers = [];
  const startWorker = () =>
    workers[workers.push({ postMessage: jest.fn(), terminate: jest.fn() }) - 1];
  client = new TreeClient({}, () => ({}), startWorker);
});

test('sends one call at a time, and never one that was aborted while it waited', async () => {
  const controller = new AbortController();
  const calls = [
    client.call('a'),
    client.call('b', undefined, controller.signal),
    client.call('c'),
  ];
  controller.abort();
  answer({ kind: 'result', value: 1 });
  answer({ kind: 'failure', code: 'invalid-filter', message: 'No such field' });

  expect(await Promise.allSettled(calls)).toMatchObject([
    { value: 1 },
    { reason: { name: 'AbortError' } },
    { reason: expect.any(InputError) },
  ]);
  expect(sentTo(workers[0])).toEqual(['open', 'a', 'c']);
});

test.each([
  [
    'runs on',
    false,
    [
      ['open', 'slow'],
      ['open', 'next'],
    ],
  ],
  ['ends in time', true, [['open', 'slow', 'next']]],
])('restarts the worker only as needed when an aborted call %s', async (_, ends, sent) => {
  const controller = new AbortController();
  const slow = client.call('slow', undefined, controller.signal);
  const next = client.call('next');
  controller.abort();
  await expect(slow).rejects.toMatchObject({ name: 'AbortError' });

  if (ends) answer({ kind: 'result' });
  jest.runAllTimers();
  answer({ kind: 'result', value: 2 });
  expect(await next).toBe(2);
  expect(workers.map(sentTo)).toEqual(sent);
  expect(workers[0].terminate).toHaveBeenCalledTimes(ends ? 0 : 1);
});

test('fails the running call when the worker does, and starts another for the next', async () => {
  const failing = client.call('a');
  void client.call('b');
  workers[0].onerror({ message: 'Out of memory' });
  await expect(failing).rejects.toThrow('Out of memory');
  expect(sentTo(workers[1])).toEqual(['open', 'b']);
});
