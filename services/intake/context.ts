import type { ResultMessage } from '../../shared/api/jobs.ts';
import type { Lifecycle } from '../../shared/lifecycle/context.ts';
import type { Log } from '../../shared/ports/log.ts';
import type { Queue } from '../../shared/ports/queue.ts';
import type { Workflow } from '../../shared/ports/workflow.ts';

export interface Intake extends Lifecycle {
  readonly workflow: Workflow;
  readonly results: Queue<ResultMessage>;
  readonly log: Log;
}
