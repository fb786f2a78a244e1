import { join } from 'node:path';
import { build } from 'esbuild';

test('selection, the privacy decision and the reduction can be bundled for a browser', async () => {
  const entryPoints = ['reduce.ts', 'explain.ts', 'select/listing.ts'].map((file) =>
    join(__dirname, '../../../services/reduce', file),
  );
  const settings = { bundle: true, platform: 'browser', write: false, outdir: 'unused' } as const;
  const { outputFiles } = await build({ entryPoints, ...settings });
  expect(outputFiles.map(({ text }) => /\bBuffer\.|\bprocess\./.test(text))).toEqual([
    false,
    false,
    false,
  ]);
});
