// npm run bench -- [SUITE… | all] [--people 3000,100000] [--runs 3] [--untuned] [--gramps-up-to 10000]
// Without a suite, it gives the overview: each stage and the whole job, at three sizes.
import { spawnSync } from 'node:child_process';
import { readdir } from 'node:fs/promises';
import { totalmem } from 'node:os';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { formatCount } from '../shared/text/count.ts';
import { hasGramps, measureGramps } from './gramps.ts';
import { writeSample } from './sample.ts';
import type { Case, Measurement, Sample, Suite } from './suite.ts';

const FOLDER = '.bench';
const TARGET_SIZE = 100_000;
const HEAP_MIB = Math.min(Math.floor(totalmem() / 2 ** 20 / 1.5), 16_000);
const OVERVIEW = {
  suites: ['reading', 'validate', 'duplicates', 'reduce', 'books', 'job'],
  people: '3000,100000,1000000',
};
/** How many times as long ten times the people may take. */
const GROWTH_TARGET = 13;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    people: { type: 'string' },
    runs: { type: 'string' },
    untuned: { type: 'boolean' },
    // Gramps needs minutes for 100,000 people.
    'gramps-up-to': { type: 'string', default: '10000' },
  },
});
const isOverview = positionals.length === 0;
const suiteNames = positionals.includes('all')
  ? (await readdir('bench/suites')).map((file) => basename(file, '.ts'))
  : isOverview
    ? OVERVIEW.suites
    : positionals;
const sizes = flags.people ?? (isOverview ? OVERVIEW.people : String(TARGET_SIZE));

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

/** The CPU time of each case, by the number of people and its name. */
const times = new Map<string, number>();

for (const people of sizes.split(',').map(Number)) {
  const sample = await writeSample(FOLDER, people);
  const runs = Number(flags.runs ?? (people > TARGET_SIZE ? 1 : 3));
  console.log(
    `\n${formatCount(people)} people, Node ${process.version}, least CPU of ${runs} runs`,
  );
  printRow(['', 'CPU ms', 'in T', 'wall ms', 'peak MiB', 'target']);

  let t: number | undefined;
  for (const name of ['yardstick', ...suiteNames]) {
    const url = pathToFileURL(`${FOLDER}/${name}.mjs`).href;
    const { default: suite } = (await import(url)) as { default: Suite };
    for (const benchCase of suite.cases ?? []) {
      if (isOverview && benchCase.target === undefined && !benchCase.isReference) continue;
      const measurement = measure(url, benchCase, sample, runs);
      if (measurement === undefined) {
        printRow([benchCase.name, 'no memory']);
        continue;
      }
      const { cpuMs } = measurement;
      t ??= cpuMs;
      times.set(`${people} ${benchCase.name}`, cpuMs);
      printMeasurement(benchCase.name, measurement, t, verdict(benchCase, people, cpuMs, t));
    }
    if (name === 'job') printGramps(sample, t!);
    if (!isOverview || name === 'job') await suite.report?.(sample);
  }
}

function verdict({ name, target }: Case, people: number, cpuMs: number, t: number): string {
  if (target === undefined) return '';
  if (people === TARGET_SIZE) return `${target} T ${cpuMs / t <= target ? 'met' : 'MISSED'}`;
  const before = people === TARGET_SIZE * 10 ? times.get(`${TARGET_SIZE} ${name}`) : undefined;
  if (before === undefined) return '';
  const growth = cpuMs / before;
  return `×${growth.toFixed(1)}, ${GROWTH_TARGET} ${growth <= GROWTH_TARGET ? 'met' : 'MISSED'}`;
}

/** Nothing if another program runs out of memory, which is a result too. */
function measure(
  suiteUrl: string,
  { name, isReference }: Case,
  sample: Sample,
  runs: number,
): Measurement | undefined {
  const args = [
    `--max-old-space-size=${HEAP_MIB}`,
    `${FOLDER}/measure.mjs`,
    suiteUrl,
    name,
    JSON.stringify(sample),
    ...(flags.untuned ? ['untuned'] : []),
  ];
  let best: Measurement | undefined;
  for (let run = 0; run < runs; run++) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    if (isReference && stderr.includes('heap out of memory')) return undefined;
    if (status !== 0) throw new Error(`The case “${name}” failed.\n${stderr}`);
    const measurement = JSON.parse(stdout) as Measurement;
    if (best === undefined || measurement.cpuMs < best.cpuMs) best = measurement;
  }
  return best;
}

function printGramps({ people, gedcomFile }: Sample, t: number): void {
  const name = 'Gramps, import and verify';
  if (!hasGramps()) console.log(`${name}: not installed`);
  else if (people > Number(flags['gramps-up-to'])) console.log(`${name}: see --gramps-up-to`);
  else printMeasurement(name, measureGramps(gedcomFile), t);
}

function printMeasurement(
  name: string,
  { cpuMs, wallMs, peakMiB }: Measurement,
  t: number,
  note = '',
): void {
  const cells = [cpuMs.toFixed(0), (cpuMs / t).toFixed(3), wallMs.toFixed(0), peakMiB.toFixed(0)];
  printRow([name, ...cells, note]);
}

function printRow([name = '', ...cells]: string[]): void {
  console.log(
    name.padEnd(44) + cells.map((cell, at) => cell.padStart(at === 4 ? 18 : 10)).join(''),
  );
}
