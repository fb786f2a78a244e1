import { z } from 'zod';
import { STAGE_NAMES } from '../jobs/functions.ts';
import { JobError, JobId } from '../jobs/job.ts';
import { ChangeCounts } from '../results/change-counts.ts';
import { Overview } from '../results/summary.ts';
import { Instant, JsonObject, Name } from './common.ts';

export const FinalStatus = z.enum(['succeeded', 'failed', 'cancelled']);

export type FinalStatus = z.output<typeof FinalStatus>;

export const JobStatus = z.enum(['awaiting-upload', 'queued', 'running', ...FinalStatus.options]);

export type JobStatus = z.output<typeof JobStatus>;

export function isFinal(status: JobStatus): status is FinalStatus {
  return FinalStatus.safeParse(status).success;
}

export const Trigger = z.enum(['upload', 'inbox', 'rerun', 'schedule']);

export const FileName = z
  .string()
  .min(1)
  .max(255)
  .regex(/^\P{Cc}*$/u, 'must hold no control characters');

export const Stages = z.record(
  z.enum(STAGE_NAMES),
  z.object({
    status: z.enum(['pending', 'running', 'done', 'stopped']),
    startedAt: Instant.optional(),
    endedAt: Instant.optional(),
  }),
);

export type Stages = z.output<typeof Stages>;

const Size = z.int().min(0).optional();

export const RunRequest = z.strictObject({
  options: JsonObject.optional().describe('An options file. See /v1/options/schema.'),
  decisions: JsonObject.optional().describe('A decisions file to start from.'),
  decisionSet: Name.optional().describe('The named set to apply and to save decisions in.'),
  today: z.iso.date().optional().describe('The day that ages count from.'),
});

export type RunRequest = z.output<typeof RunRequest>;

export const JobRequest = RunRequest.extend({
  fileName: FileName,
  description: z.string().max(500).optional().describe('Tells this upload from others.'),
  size: Size.describe('In bytes. Given this, a large file is uploaded in parts.'),
  secondFileName: FileName.optional().describe('A second tree to compare with.'),
  secondSize: Size,
  collection: Name.optional().describe('Makes the file a new version of this collection.'),
});

export type JobRequest = z.output<typeof JobRequest>;

export const Upload = z.discriminatedUnion('method', [
  z.object({ method: z.literal('PUT'), url: z.string() }).describe('Send the file as the body.'),
  z
    .object({
      method: z.literal('POST'),
      url: z.string(),
      fields: z.record(z.string(), z.string()),
    })
    .describe('Send multipart/form-data: these fields, then the file as `file`.'),
  z
    .object({
      method: z.literal('PARTS'),
      uploadId: z.string(),
      partSize: z.int(),
      urls: z.array(z.string()),
    })
    .describe('PUT each slice of the file to its address, then complete the upload.'),
]);

export type Upload = z.output<typeof Upload>;

export const UploadSlot = z.enum(['tree', 'second-tree']);

export type UploadSlot = z.output<typeof UploadSlot>;

export const FinishedParts = z.strictObject({
  uploadId: z.string().min(1).max(1024),
  etags: z.array(z.string().max(200)).min(1).max(10_000).describe("Each part's ETag, in order."),
});

export type FinishedParts = z.output<typeof FinishedParts>;

export const Accepted = z.object({ id: JobId });

export const CreatedJob = z.object({
  id: JobId,
  upload: Upload.optional().describe('Absent if the job has its file.'),
  secondUpload: Upload.optional(),
});

export type CreatedJob = z.output<typeof CreatedJob>;

/** A link to the public results shows only the fields that are not optional here. */
export const JobSummary = Overview.partial().extend({
  id: JobId,
  status: JobStatus,
  stages: Stages,
  createdAt: Instant,
  endedAt: Instant.optional(),
  expiresAt: Instant.optional().describe("Absent for a collection's current version and last run."),
  today: z.iso.date().optional(),
  fileName: z.string().optional(),
  secondFileName: z.string().optional(),
  description: z.string().optional(),
  trigger: Trigger.optional(),
  source: JobId.optional().describe('The job that this one runs again.'),
  collection: Name.optional(),
  decisionSet: Name.optional(),
  error: JobError.optional(),
  changes: ChangeCounts.optional(),
});

export type JobSummary = z.output<typeof JobSummary>;

export const JobDetails = JobSummary.extend({
  artifacts: z.array(z.string()).describe('The results that can be downloaded.'),
});

export type JobDetails = z.output<typeof JobDetails>;

/** What the results queue announces when a job ends. It names no person. */
export const ResultMessage = z.object({
  schemaVersion: z.literal(1),
  jobId: JobId,
  tenant: Name,
  status: FinalStatus,
  trigger: Trigger,
  endedAt: Instant,
  collection: Name.optional(),
  inboxKey: z.string().optional(),
  errorKind: JobError.shape.kind.optional(),
  counts: Overview.shape.counts.optional(),
  changes: ChangeCounts.optional(),
});

export type ResultMessage = z.output<typeof ResultMessage>;
