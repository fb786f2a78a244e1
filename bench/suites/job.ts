import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { hasGramps, measureGramps } from '../gramps.ts';
import { defineSuite, type Sample } from '../suite.ts';

const BIN = 'dist/cli/gedflow.mjs';
const START_UP_TARGET = 2.5;
const GRAMPS_TARGET = 10;
const ROYAL92 = '../shared/corpus/trees/royal92.ged';

/** The whole default job as users run it, beside other tools. */
export default defineSuite({
  cases: [
    {
      name: 'npm read-gedcom 0.3.2',
      isReference: true,
      async prepare({ gedcomFile }) {
        const { parseGedcom } = await import('read-gedcom');
        return () => parseGedcom(new Uint8Array(readFileSync(gedcomFile)).buffer);
      },
    },
    {
      name: 'gedflow run, the whole default job',
      target: 8,
      prepare: (sample) => async () => {
        process.argv = [process.execPath, BIN, ...runArguments(sample, scratchFolder())];
        await import(pathToFileURL(BIN).href);
        if (process.exitCode !== undefined) throw new Error('The job failed.');
      },
    },
  ],

  report(sample) {
    const bare = wallMs(['-e', ''], 9);
    const ratio = wallMs([BIN, 'validate', 'examples/fenwick.ged'], 9) / bare;
    console.log(
      `gedflow validate on the example: ${ratio.toFixed(1)} times the ${bare.toFixed(0)} ms of bare Node, ${START_UP_TARGET} ${ratio <= START_UP_TARGET ? 'met' : 'MISSED'}`,
    );
    reportRoyal92(sample);
  },
});

function reportRoyal92(sample: Sample): void {
  if (!hasGramps() || !existsSync(ROYAL92)) {
    console.log(`The race on royal92 is left out: it needs Gramps and ${ROYAL92}.`);
    return;
  }
  const job = runArguments({ ...sample, gedcomFile: ROYAL92 }, scratchFolder());
  const own = wallMs([BIN, ...job], 3);
  const gramps = Math.min(...Array.from({ length: 3 }, () => measureGramps(ROYAL92).wallMs));
  const verdict = `${GRAMPS_TARGET} ${gramps / own >= GRAMPS_TARGET ? 'met' : 'MISSED'}`;
  console.log(
    `royal92: Gramps takes ${gramps.toFixed(0)} ms, ${(gramps / own).toFixed(1)} times the ${own.toFixed(0)} ms of gedflow run, ${verdict}`,
  );
}

function runArguments({ gedcomFile, today }: Sample, out: string): string[] {
  return ['run', gedcomFile, '--today', today, '--out', out];
}

function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'gedflow-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The quickest of some runs. Some of Node's variables would slow bare Node down. */
function wallMs(args: string[], runs: number): number {
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    execFileSync(process.execPath, args, { stdio: 'ignore', env: {} });
    return performance.now() - start;
  });
  return Math.min(...times);
}
