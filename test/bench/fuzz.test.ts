import { checkJob, fuzzedJob } from '../../bench/fuzz/jobs.ts';
import { fuzzReaders } from '../../bench/fuzz/readers.ts';

test('mutated files, archives and dates end in a result or a typed error', async () => {
  const { read, refused } = await fuzzReaders(500, 1);
  expect(read).toBeGreaterThan(200);
  expect(refused).toBeGreaterThan(50);
});

test.each([3, 4, 5, 6, 7, 8])(
  'a tangled tree with random options gives sound results (seed %i)',
  async (seed) => {
    const { status, error } = await checkJob(fuzzedJob(seed));
    expect(error?.kind ?? status).toMatch(/^(succeeded|input)$/);
  },
);
