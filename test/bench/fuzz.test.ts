import { execFileSync } from 'node:child_process';
import { fuzzReaders } from '../../bench/fuzz/readers.ts';

test('mutated files, archives and dates end in a result or a typed error', async () => {
  const { read, refused } = await fuzzReaders(500, 1);
  expect(read).toBeGreaterThan(200);
  expect(refused).toBeGreaterThan(50);
});

// In a process of its own, since Jest cannot load the libraries of some reports.
test('tangled trees with random options give sound results', () => {
  const output = execFileSync(process.execPath, [
    '--import',
    'tsx',
    'bench/fuzz/run-jobs.ts',
    '10',
  ]);
  expect(output.toString()).toMatch(/^Of 10 jobs, [0-3] were refused/);
});
