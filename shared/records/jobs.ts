import { z } from 'zod';
import { Instant, Name } from '../api/common.ts';
import { FinalStatus, Stages, Trigger } from '../api/jobs.ts';
import { Job, JobError, JobId } from '../jobs/job.ts';
import type { ItemKey, Page, Table } from '../ports/table.ts';
import { ChangeCounts } from '../results/change-counts.ts';
import { Overview } from '../results/summary.ts';
import { allItems, Documents, type PageRequest } from './documents.ts';

export const JobEnding = Overview.partial().extend({
  status: FinalStatus,
  endedAt: Instant,
  stages: Stages,
  error: JobError.optional(),
  changes: ChangeCounts.optional(),
});

export type JobEnding = z.output<typeof JobEnding>;

export const JobRecord = Job.omit({ zip: true }).extend({
  tenant: Name,
  trigger: Trigger,
  createdAt: Instant,
  expiresAt: Instant,
  /** The job that received the upload: this one, or the first in a line of re-runs. */
  version: JobId,
  /** Equal for two jobs that parse the same upload to the same trees. */
  reading: z.string(),
  description: z.string().optional(),
  collection: Name.optional(),
  /** Without one, the job has decisions of its own. */
  decisionSet: Name.optional(),
  /** The job whose owner link made this one, and so reaches it too. */
  linkedJob: JobId.optional(),
  inboxKey: z.string().optional(),
  /** The hash of the idempotency key that made the job. */
  claim: z.string().optional(),
  /** Everything that the job needs is in storage. */
  queued: z.literal(true).optional(),
  /** Written once. */
  ending: JobEnding.optional(),
  /** The end has been announced and entered in the collection. */
  settled: z.literal(true).optional(),
  deleting: z.enum(['alone', 'with-reruns']).optional(),
});

export type JobRecord = z.output<typeof JobRecord>;

const Claim = z.object({ jobId: JobId, request: z.string() });

export type Claim = z.output<typeof Claim>;

type InCollection = { readonly tenant: string; readonly name: string };

/** The lists that jobs are entered in. Ids sort by time, so each list does too. */
export const JOB_LISTS = {
  tenant: (tenant: string): string => `jobs#tenant#${tenant}`,
  collection: ({ tenant, name }: InCollection): string => `jobs#collection#${tenant}#${name}`,
  versions: ({ tenant, name }: InCollection): string => `jobs#versions#${tenant}#${name}`,
  reruns: (jobId: string): string => `jobs#reruns#${jobId}`,
  linked: (jobId: string): string => `jobs#linked#${jobId}`,
  /** Scheduled runs that have not ended. */
  scheduled: 'jobs#scheduled',
} as const;

export class Jobs {
  private readonly records: Documents<JobRecord>;
  private readonly claims: Documents<Claim>;

  constructor(private readonly table: Table) {
    this.records = new Documents(table, JobRecord);
    this.claims = new Documents(table, Claim);
  }

  async get(id: string): Promise<JobRecord | undefined> {
    return this.records.get(keyOf(id));
  }

  /** Gives the stored job, which is an earlier one if this is a repeat. */
  async create(job: JobRecord): Promise<JobRecord> {
    return this.records.create(keyOf(job.id), job);
  }

  async update(id: string, change: (job: JobRecord) => JobRecord): Promise<JobRecord | undefined> {
    return this.records.update(keyOf(id), change);
  }

  /** Binds an idempotency key to a job id. Gives the first binding of that key. */
  async claim(hash: string, claim: Claim): Promise<Claim> {
    return this.claims.create(claimKeyOf(hash), claim);
  }

  async enterInLists(job: JobRecord): Promise<void> {
    await this.table.put(listEntriesOf(job));
  }

  async leaveList(list: string, id: string): Promise<void> {
    await this.table.remove([{ pk: list, sk: id }]);
  }

  /** The record goes last, since it says what else there is to remove. */
  async remove(job: JobRecord): Promise<void> {
    const claims = job.claim === undefined ? [] : [claimKeyOf(job.claim)];
    await this.table.remove([...listEntriesOf(job), ...claims]);
    await this.table.remove([keyOf(job.id)]);
  }

  /** Newest first. */
  async page(list: string, request: PageRequest): Promise<Page<string>> {
    const { items, cursor } = await this.table.query({ ...request, pk: list, descending: true });
    return { items: items.map(({ sk }) => sk), cursor };
  }

  async idsIn(list: string, limit?: number): Promise<string[]> {
    return (await allItems(this.table, { pk: list, limit })).map(({ sk }) => sk);
  }
}

function listEntriesOf(job: JobRecord): ItemKey[] {
  const lists = [JOB_LISTS.tenant(job.tenant)];
  if (job.collection !== undefined) {
    const collection = { tenant: job.tenant, name: job.collection };
    lists.push(JOB_LISTS.collection(collection));
    if (!job.source) lists.push(JOB_LISTS.versions(collection));
  }
  if (job.source) lists.push(JOB_LISTS.reruns(job.source.id));
  if (job.linkedJob !== undefined) lists.push(JOB_LISTS.linked(job.linkedJob));
  if (job.trigger === 'schedule') lists.push(JOB_LISTS.scheduled);
  return lists.map((pk) => ({ pk, sk: job.id }));
}

function keyOf(id: string): ItemKey {
  return { pk: `job#${id}`, sk: 'job' };
}

function claimKeyOf(hash: string): ItemKey {
  return { pk: `claim#${hash}`, sk: 'claim' };
}
