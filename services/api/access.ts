import { ApiError, notFound } from '../../shared/api/common.ts';
import type { Route } from '../../shared/api/route.ts';
import { MINUTE_MS } from '../../shared/lifecycle/times.ts';
import type { CollectionRecord } from '../../shared/records/collections.ts';
import type { Credential } from '../../shared/records/credentials.ts';
import type { JobRecord } from '../../shared/records/jobs.ts';
import type { Api, Call } from './context.ts';

/** A person who reviews a tree needs few re-runs, and a leaked link must not run up a bill. */
const JOBS_PER_MINUTE_BY_LINK = 10;

export async function authenticate(
  { credentials, now }: Api,
  request: Request,
): Promise<Credential> {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
  if (token === undefined)
    throw new ApiError(401, 'no-token', 'Send a key as "Authorization: Bearer KEY".');
  const caller = await credentials.verify(token, now());
  if (!caller)
    throw new ApiError(401, 'invalid-token', 'The key or link is unknown, revoked or expired.');
  return caller;
}

export function checkRole({ roles }: Route, { role }: Credential): void {
  if (!roles.includes(role)) throw new ApiError(403, 'forbidden', 'This link does not allow that.');
}

export async function checkRate(
  { credentials, limits, now }: Api,
  caller: Credential,
  use: 'requests' | 'jobs',
): Promise<void> {
  const jobLimit = caller.role === 'key' ? limits.jobsPerMinute : JOBS_PER_MINUTE_BY_LINK;
  const limit = use === 'jobs' ? jobLimit : limits.requestsPerMinute;
  const time = now().getTime();
  if ((await credentials.countUse(caller, use, Math.floor(time / MINUTE_MS))) <= limit) return;
  const seconds = Math.ceil((MINUTE_MS - (time % MINUTE_MS)) / 1000);
  throw new ApiError(
    429,
    'rate-limited',
    `The limit is ${limit} ${use} a minute. Try again in ${seconds} s.`,
    seconds,
  );
}

/** A key reaches its tenant's jobs; a link its own job, and an owner link the re-runs made with it. */
export function reaches(caller: Credential, job: JobRecord | undefined): job is JobRecord {
  if (job?.tenant !== caller.tenant || job.deleting) return false;
  if (caller.role === 'key' || caller.jobId === job.id) return true;
  return caller.role === 'owner' && caller.jobId === job.linkedJob;
}

/** Every route gets its job from here. */
export async function reachJob({ jobs, caller }: Call, id: string): Promise<JobRecord> {
  const job = await jobs.get(id);
  if (!reaches(caller, job)) throw notFound('job');
  return job;
}

/** Every route gets its collection from here. */
export async function reachCollection(
  { collections, caller }: Call,
  name: string,
): Promise<CollectionRecord> {
  const collection =
    caller.role === 'key' ? await collections.get({ tenant: caller.tenant, name }) : undefined;
  if (!collection || collection.deleting) throw notFound('collection');
  return collection;
}
