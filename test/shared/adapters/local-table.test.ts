import { Level } from 'level';
import { setTimeout as sleep } from 'node:timers/promises';
import { openLocalTable } from '../../../shared/adapters/embedded/local-table.ts';
import { scratch } from '../../support/command.ts';

test('a query leaves no iterator open, whether it ends at its limit or with its partition', async () => {
  const table = await openLocalTable(scratch()());
  await table.put(['a', 'b', 'c'].map((sk) => ({ pk: 'p', sk })));
  const opened = jest.spyOn(Level.prototype, 'attachResource');
  const closed = jest.spyOn(Level.prototype, 'detachResource');

  await table.query({ pk: 'p' });
  await table.query({ pk: 'p', limit: 1 });
  for (let look = 0; look < 200 && closed.mock.calls.length < opened.mock.calls.length; look++)
    await sleep(25);
  expect(opened).toHaveBeenCalled();
  expect(closed).toHaveBeenCalledTimes(opened.mock.calls.length);
});

test('a table whose creation was cut off is created again', async () => {
  const folder = scratch()();
  const database = new Level(folder, { valueEncoding: 'json' });
  await database.put('table~gedflow', { TableStatus: 'CREATING' });
  await database.close();
  expect(await (await openLocalTable(folder)).swap({ pk: 'p', sk: 'a' }, 1)).toBe(true);
});
