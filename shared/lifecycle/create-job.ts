import { randomBytes } from 'node:crypto';
import { ApiError, type JsonObject } from '../api/common.ts';
import type { Decisions } from '../decisions/decisions.ts';
import { PATHS } from '../jobs/paths.ts';
import { sha256 } from '../records/hash.ts';
import type { JobRecord } from '../records/jobs.ts';
import { FORMAT_VERSION } from '../tree/artifact.ts';
import { artifactsOf, type Lifecycle } from './context.ts';
import { DAY_MS, later, nextCheck } from './times.ts';

type Described = Pick<
  JobRecord,
  | 'tenant'
  | 'trigger'
  | 'fileName'
  | 'secondFileName'
  | 'description'
  | 'collection'
  | 'decisionSet'
  | 'linkedJob'
  | 'inboxKey'
>;

/** Makes creation safe to repeat: the same key gives the same job, if the request is the same. */
export interface Idempotency {
  readonly key: string;
  readonly request: string;
}

export interface NewJob extends Described {
  /** Checked, with presets applied. */
  readonly options: JsonObject;
  /** What the job's own set starts with, if it names none. */
  readonly decisions?: Decisions;
  readonly today?: string;
  /** The job whose upload is run again. */
  readonly source?: JobRecord;
  readonly idempotency?: Idempotency;
}

/** The sections of the options that the parse stage reads. */
const READING_OPTIONS: readonly string[] = ['input', 'interpret'];

/** Records a job and stores its request. A repeat completes whatever a crash left undone. */
export async function createJob(context: Lifecycle, request: NewJob): Promise<JobRecord> {
  const now = context.now();
  const fresh = recordOf(
    request,
    await identify(context, request),
    now,
    context.limits.retentionDays,
  );
  await context.agenda.add({ about: 'job', id: fresh.id, dueAt: nextCheck(now) });
  const job = await context.jobs.create(fresh);
  if (job.deleting)
    throw new ApiError(409, 'being-deleted', 'The job with this idempotency key is being deleted.');
  if (job.queued || job.ending) return job;

  await context.jobs.enterInLists(job);
  if (job.decisionSet !== undefined)
    await context.decisionSets.ensure(job.tenant, job.decisionSet, now);
  else if (request.decisions)
    await context.decisionSets.ownedBy(job.id).save(request.decisions, now);

  // The options come last: intake takes them as the sign of a complete request.
  const artifacts = artifactsOf(context, job.id);
  await artifacts.writeJson(PATHS.decisions, await context.decisionSets.usedBy(job).document());
  await artifacts.writeJson(PATHS.options, request.options);
  return job;
}

type Identity = Pick<JobRecord, 'id' | 'claim'>;

async function identify(context: Lifecycle, { tenant, idempotency }: NewJob): Promise<Identity> {
  const id = newJobId(context.now());
  if (!idempotency) return { id };

  const claim = sha256(`${tenant}#${idempotency.key}`);
  const request = sha256(idempotency.request);
  const first = await context.jobs.claim(claim, { jobId: id, request });
  if (first.request !== request) {
    throw new ApiError(
      422,
      'idempotency-key-reused',
      'This Idempotency-Key was used for a different request.',
    );
  }
  return { id: first.jobId, claim };
}

/** Ids sort by time. They are lower case, since they name folders on disks that ignore case. */
function newJobId(now: Date): string {
  return now.getTime().toString(36).padStart(9, '0') + randomBytes(8).toString('hex');
}

function recordOf(
  request: NewJob,
  identity: Identity,
  now: Date,
  retentionDays: number,
): JobRecord {
  const { options, source } = request;
  const reading = sha256(
    JSON.stringify([FORMAT_VERSION, READING_OPTIONS.map((section) => options[section])]),
  );
  const parsed = source?.reading === reading && source.ending?.stages.parse.status === 'done';
  return {
    ...identity,
    tenant: request.tenant,
    trigger: request.trigger,
    fileName: request.fileName,
    secondFileName: request.secondFileName,
    description: request.description ?? source?.description,
    collection: request.collection,
    decisionSet: request.decisionSet,
    linkedJob: request.linkedJob,
    inboxKey: request.inboxKey,
    today: request.today ?? now.toISOString().slice(0, 10),
    createdAt: now.toISOString(),
    expiresAt: later(now, retentionDays * DAY_MS),
    version: source?.version ?? identity.id,
    source: source && { id: source.id, parsed },
    reading,
  };
}
