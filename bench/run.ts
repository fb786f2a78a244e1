// npm run bench -- [SUITE…] [--people 3000,100000] [--runs 3]
import { execFileSync } from 'node:child_process';
import { readdir } from 'node:fs/promises';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { formatCount } from '../shared/text/count.ts';
import { writeSample } from './sample.ts';
import type { Case, Measurement, Sample, Suite } from './suite.ts';

const FOLDER = '.bench';
const TARGET_SIZE = 100_000;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    people: { type: 'string', default: String(TARGET_SIZE) },
    runs: { type: 'string', default: '3' },
  },
});
const suiteNames =
  positionals.length > 0
    ? positionals
    : (await readdir('bench/suites')).map((file) => basename(file, '.ts'));

// Bundled as the product is, so that no TypeScript loader is in the measured process.
await build({
  entryPoints: [
    'bench/measure.ts',
    'bench/yardstick.ts',
    ...suiteNames.map((name) => `bench/suites/${name}.ts`),
  ],
  entryNames: '[name]',
  outdir: FOLDER,
  outExtension: { '.js': '.mjs' },
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
});

for (const people of flags.people.split(',').map(Number)) {
  const sample = await writeSample(FOLDER, people);
  console.log(
    `\n${formatCount(people)} people, Node ${process.version}, least CPU of ${flags.runs} runs`,
  );
  printRow(['', 'CPU ms', 'in T', 'wall ms', 'peak MiB', 'target']);

  let t: number | undefined;
  for (const name of ['yardstick', ...suiteNames]) {
    const url = pathToFileURL(`${FOLDER}/${name}.mjs`).href;
    const { default: suite } = (await import(url)) as { default: Suite };
    for (const benchCase of suite.cases ?? []) {
      const { cpuMs, wallMs, peakMiB } = measure(url, benchCase, sample);
      t ??= cpuMs;
      const target = people === TARGET_SIZE ? benchCase.target : undefined;
      const verdict =
        target === undefined ? '' : `${target} T ${cpuMs / t <= target ? 'met' : 'MISSED'}`;
      printRow([
        benchCase.name,
        cpuMs.toFixed(0),
        (cpuMs / t).toFixed(3),
        wallMs.toFixed(0),
        peakMiB.toFixed(0),
        verdict,
      ]);
    }
    await suite.report?.(sample);
  }
}

function measure(suiteUrl: string, { name }: Case, sample: Sample): Measurement {
  const args = [
    '--max-old-space-size=16000',
    `${FOLDER}/measure.mjs`,
    suiteUrl,
    name,
    JSON.stringify(sample),
  ];
  const runs = Array.from(
    { length: Number(flags.runs) },
    () =>
      JSON.parse(
        execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' }),
      ) as Measurement,
  );
  return runs.reduce((best, run) => (run.cpuMs < best.cpuMs ? run : best));
}

function printRow([name = '', ...cells]: string[]): void {
  console.log(
    name.padEnd(44) + cells.map((cell, at) => cell.padStart(at === 4 ? 15 : 10)).join(''),
  );
}
