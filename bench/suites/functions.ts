import { execFileSync } from 'node:child_process';
import { createReadStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtDefinition, executeWorkflow } from '../../cli/embedded/state-machine.ts';
import { errorOf, type FromWorker } from '../../cli/embedded/worker-protocol.ts';
import { FolderStore } from '../../shared/adapters/embedded/folder-store.ts';
import type { FunctionName } from '../../shared/jobs/functions.ts';
import { PATHS, storageKey } from '../../shared/jobs/paths.ts';
import { defineSuite, type Measurement } from '../suite.ts';

type Figures = Omit<Measurement, 'wallMs'>;

/** Runs one task in a process of its own, as Lambda does, with its flag and the heap of 3 GB. */
const ONE_TASK = `
  const { Worker } = require('node:worker_threads');
  const worker = new Worker('./dist/cli/worker.mjs', { resourceLimits: { maxOldGenerationSizeMb: 2700 } });
  worker.postMessage(JSON.parse(process.argv[1]));
  worker.on('message', (reply) => {
    if (reply.type === 'record') return worker.postMessage({ type: 'recorded', call: reply.call });
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    // On Linux, maxRSS starts at what the parent held.
    const status = process.platform === 'linux' ? require('node:fs').readFileSync('/proc/self/status', 'utf8') : '';
    const peakMiB = Number(status.split('VmHWM:')[1]?.split('kB')[0] ?? maxRSS) / 1024;
    console.log(JSON.stringify({ reply, cpuMs: (userCPUTime + systemCPUTime) / 1000, peakMiB }));
    worker.terminate();
  });`;

/** What the sizes of the Lambdas are chosen from: a default job, and the tasks of a re-run. */
export default defineSuite({
  async report({ gedcomFile, today }) {
    const store = new FolderStore(await mkdtemp(join(tmpdir(), 'gedflow-bench-')));
    const definition = await builtDefinition('dist/workflow.json');
    console.log('Each function in a process of its own, start-up included: CPU ms, peak MiB');

    const measure = (name: FunctionName, event: unknown): object => {
      const task = JSON.stringify({ type: 'run', name, event, storeRoot: store.root });
      const output = execFileSync(process.execPath, ['--no-turbo-inlining', '-e', ONE_TASK, task], {
        encoding: 'utf8',
      });
      const { reply, cpuMs, peakMiB } = JSON.parse(output) as Figures & { reply: FromWorker };
      const outcome = reply.type === 'threw' ? errorOf(reply.fault) : undefined;
      console.log(
        `  ${name.padEnd(20)}${cpuMs.toFixed(0).padStart(10)}${peakMiB.toFixed(0).padStart(10)}  ${outcome?.message ?? ''}`,
      );
      if (outcome) throw outcome;
      return reply.type === 'returned' ? reply.result : {};
    };

    try {
      const job = { id: 'bench', today, fileName: 'sample.ged', zip: true };
      await store.put(storageKey(job.id, PATHS.upload), createReadStream(gedcomFile));
      await executeWorkflow(definition, job, (name, event) =>
        Promise.resolve(measure(name, event)),
      );
      measure('compare', { job: { ...job, baseline: job.id } });
      measure('reuse', { job: { ...job, id: 'rerun', source: { id: job.id, parsed: true } } });
    } finally {
      await rm(store.root, { recursive: true, force: true });
    }
  },
});
