import assert from 'node:assert';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtDefinition, executeWorkflow } from '../../cli/embedded/state-machine.ts';
import { type OptionsDocument, resolveOptions } from '../../pipeline/options.ts';
import { loadStage } from '../../pipeline/stages.ts';
import { FolderStore } from '../../shared/adapters/embedded/folder-store.ts';
import { InputError } from '../../shared/errors.ts';
import { readGedcom } from '../../shared/gedcom/read.ts';
import { JobArtifacts } from '../../shared/jobs/job-artifacts.ts';
import { AREAS, PATHS } from '../../shared/jobs/paths.ts';
import { Audit } from '../../shared/results/protection.ts';
import { Summary } from '../../shared/results/summary.ts';
import { generatePopulation } from '../population/generate.ts';
import { Random } from '../population/random.ts';
import { PRESENT } from '../population/simulate.ts';
import { randomOptions } from './random-options.ts';
import { tangle } from './tangle.ts';

export interface FuzzedJob {
  readonly files: readonly [string] | readonly [string, string];
  readonly options: OptionsDocument;
}

/** What shows that a value was missing, or that a user's text became markup. */
const SLIPS = /\bundefined\b|\bNaN\b|\[object Object\]|<script>odd|<img src=odd/;

/** The same for a seed, so that a failure can be repeated by itself. */
export function fuzzedJob(seed: number, moreSamples: readonly string[] = []): FuzzedJob {
  const random = new Random(seed);
  const own = Buffer.from(generatePopulation(random.between(5, 60), seed).bytes).toString();
  const sample = random.pick([own, ...moreSamples]);
  const first = tangle(random, sample);
  const ids = first.match(/(?<=^0 @)[^@]+(?=@ INDI)/gm) ?? [];
  return {
    files: random.chance(0.2) ? [first, tangle(random, sample)] : [first],
    options: randomOptions(random, ids),
  };
}

/** Runs the workflow, and throws unless it ends in sound results or in a refusal of the input. */
export async function checkJob({ files, options }: FuzzedJob): Promise<Summary> {
  const store = new FolderStore(await mkdtemp(join(tmpdir(), 'gedflow-fuzz-')));
  try {
    const artifacts = new JobArtifacts(store, 'fuzz', { reads: AREAS, writes: AREAS });
    await artifacts.writeJson(PATHS.options, resolveOptions(options).document);
    await artifacts.write(PATHS.upload, files[0]);
    if (files.length === 2) await artifacts.write(PATHS.secondUpload, files[1]);
    await execute(store, files.length === 2);
    return await checkResults(artifacts, options);
  } finally {
    await rm(store.root, { recursive: true, force: true });
  }
}

async function execute(store: FolderStore, hasSecond: boolean): Promise<void> {
  const definition = await builtDefinition('dist/workflow.json');
  const job = {
    id: 'fuzz',
    today: PRESENT,
    fileName: 'a.ged',
    ...(hasSecond && { secondFileName: 'b.ged' }),
  };
  const ledger = { progress: () => Promise.resolve(), end: () => Promise.resolve() };
  let fault: unknown;
  await executeWorkflow(definition, job, async (name, event) =>
    (await loadStage(name)).run(event, { store, ledger }).catch((error: unknown) => {
      fault ??= error;
      throw error;
    }),
  ).catch(() => {
    if (!(fault instanceof InputError)) throw fault;
  });
}

async function checkResults(artifacts: JobArtifacts, options: OptionsDocument): Promise<Summary> {
  const summary = await artifacts.readJson(PATHS.summary, Summary);
  if (summary.status !== 'succeeded') {
    // The audit is right to refuse a protected name that the options put in a title.
    const { leaks = [] } = (await artifacts.readJsonIfPresent(PATHS.audit, Audit)) ?? {};
    const leak = leaks.find(({ text }) => !JSON.stringify(options).includes(text));
    assert(leak === undefined, `The audit found ${JSON.stringify(leak)}.`);
    return summary;
  }

  for (const { name, reason = '' } of summary.reports ?? []) {
    assert(!reason.startsWith('Internal fault'), `${name}: ${reason}`);
  }
  for (const path of [...(await artifacts.list('private')), ...(await artifacts.list('public'))]) {
    if (!/\.(html|svg)$/.test(path)) continue;
    const page = new TextDecoder().decode(await artifacts.read(path));
    const slip = SLIPS.exec(page.replace(/<script(?!>odd).*?<\/script>/gs, ''));
    assert(slip === null, `${path} has ${slip?.input.slice(slip.index - 80, slip.index + 40)}`);
  }

  const tree = readGedcom(await artifacts.read(PATHS.publicTree));
  for (let node = 0; node < tree.nodeCount; node++) {
    const isSound = !tree.dangles(node) || tree.pointer(node) === 'VOID';
    assert(isSound, `Line ${tree.line(node)} of the public tree points nowhere.`);
  }
  return summary;
}
