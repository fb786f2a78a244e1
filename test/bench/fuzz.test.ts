import { fuzzReaders } from '../../bench/fuzz/readers.ts';

test('mutated files, archives and dates end in a result or a typed error', async () => {
  const { read, refused } = await fuzzReaders(500, 1);
  expect(read).toBeGreaterThan(200);
  expect(refused).toBeGreaterThan(50);
});
