import { jobOptions, joinCollection } from '../../../pipeline/service-options.ts';
import { ApiError, JsonObject } from '../../../shared/api/common.ts';
import type { JobRequest, RunRequest, Upload } from '../../../shared/api/jobs.ts';
import { type Decisions, parseDecisions } from '../../../shared/decisions/decisions.ts';
import { TooLargeError } from '../../../shared/errors.ts';
import { type ArtifactPath, PATHS, storageKey } from '../../../shared/jobs/paths.ts';
import { artifactsOf } from '../../../shared/lifecycle/context.ts';
import { createJob } from '../../../shared/lifecycle/create-job.ts';
import { launch } from '../../../shared/lifecycle/transitions.ts';
import type { JobRecord } from '../../../shared/records/jobs.ts';
import { formatCount } from '../../../shared/text/count.ts';
import { reachJob } from '../access.ts';
import type { Call, Handlers } from '../context.ts';

/** An address signed by a Lambda lapses with that Lambda's credentials, so longer would not hold. */
const UPLOAD_SECONDS = 3600;

export const newJobRoutes: Handlers<
  'createJob' | 'createJobWithFile' | 'completeUpload' | 'rerunJob'
> = {
  async createJob({ body }, call) {
    const job = await createUploadJob(call, body);
    if (job.queued || job.ending) return { id: job.id };

    const offer = (path: ArtifactPath, size?: number): Promise<Upload> =>
      call.transfers.offerUpload({
        key: storageKey(job.id, path),
        size,
        maxBytes: call.limits.maxUploadBytes,
        validSeconds: UPLOAD_SECONDS,
        origin: call.origin,
      });
    return {
      id: job.id,
      upload: await offer(PATHS.upload, body.size),
      secondUpload:
        body.secondFileName === undefined
          ? undefined
          : await offer(PATHS.secondUpload, body.secondSize),
    };
  },

  async createJobWithFile({ query, body }, call) {
    const job = await createUploadJob(call, { ...query, size: body.length });
    if (!job.queued && !job.ending) await artifactsOf(call, job.id).write(PATHS.upload, body);
    await launch(call, job);
    return { id: job.id };
  },

  async completeUpload({ params: { id, slot }, body }, call) {
    const job = await reachJob(call, id);
    const key = storageKey(id, slot === 'tree' ? PATHS.upload : PATHS.secondUpload);
    // A repeat, after an answer that was lost.
    if (await call.store.describe(key)) return;
    if (job.ending)
      throw new ApiError(409, 'job-ended', 'The job has ended and takes no more files.');
    await call.transfers.completeUpload(key, body);
  },

  async rerunJob({ params, body }, call) {
    const { caller } = call;
    const source = await reachJob(call, params.id);
    if (caller.role !== 'key' && body.decisionSet !== undefined) {
      throw new ApiError(403, 'forbidden', 'A link cannot choose a decision set.');
    }
    if (!source.ending || !(await call.store.describe(storageKey(source.id, PATHS.upload)))) {
      throw new ApiError(
        409,
        'not-repeatable',
        'Only a job that has ended, and has its file, can run again.',
      );
    }

    const options = body.options ?? (await artifactsOf(call, source.id).readOptions(JsonObject));
    const given = decisionsIn(body);
    const decisionSet = given ? undefined : (body.decisionSet ?? source.decisionSet);
    const { tenant, fileName, secondFileName, collection } = source;
    const job = await createJob(call, {
      tenant,
      fileName,
      secondFileName,
      collection,
      source,
      decisionSet,
      trigger: 'rerun',
      options: jobOptions(options),
      decisions: given ?? (await call.decisionSets.ownedBy(source.id).document()),
      today: body.today,
      linkedJob: caller.role === 'key' ? undefined : caller.jobId,
      idempotency: call.idempotency,
    });
    await launch(call, job);
    return { id: job.id };
  },
};

async function createUploadJob(call: Call, request: JobRequest): Promise<JobRecord> {
  const { fileName, secondFileName, collection, today, options: written = {} } = request;
  const { maxUploadBytes } = call.limits;
  if (Math.max(request.size ?? 0, request.secondSize ?? 0) > maxUploadBytes) {
    throw new TooLargeError(`A file may have ${formatCount(maxUploadBytes)} bytes.`);
  }

  const { tenant } = call.caller;
  const decisions = decisionsIn(request);
  const settings =
    collection === undefined
      ? { options: jobOptions(written), decisionSet: undefined }
      : await joinCollection(call, { tenant, name: collection }, written);
  return createJob(call, {
    tenant,
    fileName,
    secondFileName,
    collection,
    today,
    decisions,
    description: request.description,
    trigger: 'upload',
    options: settings.options,
    decisionSet: decisions ? undefined : (request.decisionSet ?? settings.decisionSet),
    idempotency: call.idempotency,
  });
}

function decisionsIn({ decisions, decisionSet }: RunRequest): Decisions | undefined {
  if (decisions === undefined) return undefined;
  if (decisionSet !== undefined)
    throw new ApiError(400, 'invalid-request', 'Give either decisions or a decisionSet.');
  return parseDecisions(decisions);
}
