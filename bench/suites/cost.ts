import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtDefinition, executeWorkflow } from '../../cli/embedded/state-machine.ts';
import { sizeOf } from '../../infra/function-sizes.ts';
import { loadStage } from '../../pipeline/stages.ts';
import { FolderStore } from '../../shared/adapters/embedded/folder-store.ts';
import { PATHS, storageKey } from '../../shared/jobs/paths.ts';
import type { ArtifactStore } from '../../shared/ports/artifact-store.ts';
import { defineSuite, type Sample } from '../suite.ts';

/** US dollars on demand in us-east-1, Lambda on ARM, without the free tier. */
const PRICES = {
  gigabyteSeconds: 0.0000133334,
  invocations: 0.2 / 1e6,
  transitions: 0.025 / 1e3,
  objectWrites: 0.005 / 1e3,
  objectReads: 0.0004 / 1e3,
  tableWrites: 0.625 / 1e6,
  gigabyteMonths: 0.023,
};

type Usage = Record<keyof typeof PRICES, number>;

/** Assumed, not measured: what a request to S3 or DynamoDB keeps a function waiting, and S3's speed. */
const SECONDS_PER_REQUEST = 0.02;
const BYTES_PER_SECOND = 75e6;
/** The Parallel, Map and Choice states around the tasks. */
const OTHER_TRANSITIONS = 10;
const JOBS_PER_SECOND = 1e6 / 86_400;

/** A model of what the state machine costs on AWS, from the times and requests of one job here. */
export default defineSuite({
  async report(sample) {
    const { usage, seconds } = await usageOf(sample);
    const items = Object.keys(PRICES) as (keyof Usage)[];
    const dollars = (item: keyof Usage): number => usage[item] * PRICES[item] * 1000;

    console.log('Cost model: use by one job, and dollars for 1,000 jobs');
    for (const item of items) {
      console.log(
        `  ${item.padEnd(20)}${usage[item].toFixed(3).padStart(12)}${dollars(item).toFixed(3).padStart(10)}`,
      );
    }
    console.log(
      `  ${'total'.padEnd(32)}${items
        .reduce((sum, item) => sum + dollars(item), 0)
        .toFixed(2)
        .padStart(10)}`,
    );
    console.log(
      `  At a million jobs a day: ${(seconds * JOBS_PER_SECOND).toFixed(0)} functions at once, ${(usage.transitions * JOBS_PER_SECOND).toFixed(0)} transitions a second`,
    );
  },
});

async function usageOf({ gedcomFile, today }: Sample): Promise<{ usage: Usage; seconds: number }> {
  const folder = new FolderStore(await mkdtemp(join(tmpdir(), 'gedflow-bench-')));
  const definition = await builtDefinition('dist/workflow.json');
  const job = { id: 'bench', today, fileName: 'sample.ged', zip: true };
  const usage: Usage = {
    gigabyteSeconds: 0,
    invocations: 0,
    transitions: OTHER_TRANSITIONS,
    objectWrites: 0,
    objectReads: 0,
    tableWrites: 0,
    gigabyteMonths: 0,
  };
  let waited = 0;
  let seconds = 0;

  const request = (kind: 'objectReads' | 'objectWrites' | 'tableWrites', bytes = 0): void => {
    usage[kind]++;
    waited += SECONDS_PER_REQUEST + bytes / BYTES_PER_SECOND;
  };
  const store = Object.create(folder) as ArtifactStore;
  store.get = async (key) => {
    const bytes = await folder.get(key);
    request('objectReads', bytes?.length);
    return bytes;
  };
  store.put = async (key, content) => {
    await folder.put(key, content);
    const { size } = (await folder.describe(key))!;
    request('objectWrites', size);
    usage.gigabyteMonths += size / 1e9;
  };
  store.list = (prefix) => {
    request('objectWrites');
    return folder.list(prefix);
  };
  const record = (): Promise<void> => Promise.resolve(request('tableWrites'));
  const ports = { store, ledger: { progress: record, end: record } };

  // One task at a time, so that each has the clock to itself.
  let last: Promise<object> = Promise.resolve({});
  try {
    await store.put(storageKey(job.id, PATHS.upload), await readFile(gedcomFile));
    await executeWorkflow(definition, job, (name, event) => {
      last = last.then(async () => {
        const stage = await loadStage(name);
        const clock = (): number => performance.now() / 1000 + waited;
        const start = clock();
        const result = await stage.run(event, ports);
        const billed = clock() - start;
        seconds += billed;
        usage.gigabyteSeconds += (billed * sizeOf(name, {}).memoryMb) / 1024;
        usage.invocations++;
        usage.transitions++;
        return result;
      });
      return last;
    });
  } finally {
    await rm(folder.root, { recursive: true, force: true });
  }
  return { usage, seconds };
}
