import type { StateMachineDefinition } from 'aws-local-stepfunctions';
import { errorNameOf } from '../../shared/errors.ts';
import type { Job } from '../../shared/jobs/job.ts';
import { storageKey } from '../../shared/jobs/paths.ts';
import type { ArtifactStore } from '../../shared/ports/artifact-store.ts';
import type { ExecutionState, Workflow } from '../../shared/ports/workflow.ts';
import { Places } from './places.ts';
import { executeWorkflow, type Invoke } from './state-machine.ts';

export interface LocalWorkflowSettings {
  readonly definition: StateMachineDefinition;
  readonly invoke: Invoke;
  readonly store: ArtifactStore;
  readonly jobsAtOnce: number;
  /** Called when an execution has ended. Its state is forgotten once this resolves. */
  readonly onEnd: (jobId: string) => Promise<void>;
}

interface Execution {
  readonly stopper: AbortController;
  state: ExecutionState;
  /** Absent while the job waits for its turn. */
  work?: Promise<void>;
}

/** A job that takes the whole process down must not do so at every restart. */
const MOST_STARTS = 5;

/** Executions live in memory. After a restart they are absent, and intake starts them again. */
export class LocalWorkflow implements Workflow {
  private readonly executions = new Map<string, Execution>();
  private readonly places: Places;

  constructor(private readonly settings: LocalWorkflowSettings) {
    this.places = new Places(settings.jobsAtOnce);
  }

  get busy(): boolean {
    return this.executions.size > 0;
  }

  start(job: Job, urgency: 'upload' | 'scheduled'): Promise<void> {
    if (!this.executions.has(job.id))
      void this.follow(job, urgency === 'upload' ? 'urgent' : 'patient');
    return Promise.resolve();
  }

  stateOf(jobId: string): Promise<ExecutionState> {
    return Promise.resolve(this.executions.get(jobId)?.state ?? { status: 'absent' });
  }

  async stop(jobId: string): Promise<void> {
    const execution = this.executions.get(jobId);
    execution?.stopper.abort();
    await execution?.work?.catch(() => undefined);
  }

  private async follow(job: Job, line: 'urgent' | 'patient'): Promise<void> {
    const execution: Execution = { stopper: new AbortController(), state: { status: 'running' } };
    this.executions.set(job.id, execution);
    const cause = await this.places
      .use(() => (execution.work = this.execute(job, execution.stopper.signal)), line)
      .then(
        () => 'The workflow ended without a result.',
        (error: unknown) =>
          error instanceof CrashLoopError
            ? error.message
            : `The workflow broke off: ${errorNameOf(error)}.`,
      );
    execution.state = { status: 'ended', cause };
    await this.settings.onEnd(job.id);
    this.executions.delete(job.id);
  }

  private async execute(job: Job, signal: AbortSignal): Promise<void> {
    const { definition, invoke, store } = this.settings;
    signal.throwIfAborted();
    // One byte for each start.
    const key = storageKey(job.id, 'summary/starts');
    const starts = (await store.describe(key))?.size ?? 0;
    if (starts >= MOST_STARTS)
      throw new CrashLoopError(`The service went down ${starts} times during this job.`);
    await store.put(key, new Uint8Array(starts + 1));
    await executeWorkflow(definition, job, invoke, { signal });
  }
}

class CrashLoopError extends Error {}
