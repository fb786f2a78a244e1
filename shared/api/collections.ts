import { z } from 'zod';
import { JobId } from '../jobs/job.ts';
import { Instant, JsonObject, Name } from './common.ts';

export const Schedule = z.strictObject({
  cron: z.string().max(100).describe('Five fields, such as `0 3 * * *`. At most once an hour.'),
  timeZone: z.string().max(64).default('UTC').describe('An IANA name, such as `Europe/Berlin`.'),
});

export type Schedule = z.output<typeof Schedule>;

/** What is left out stays as it is. */
export const CollectionSettings = z.strictObject({
  title: z.string().max(200).optional(),
  schedule: Schedule.nullable().optional().describe('When to re-validate; null for never.'),
  decisionSet: Name.optional().describe("By default, the set with the collection's name."),
  options: JsonObject.optional().describe('The options of every run, alias tables included.'),
});

export type CollectionSettings = z.output<typeof CollectionSettings>;

export const CollectionSummary = z.object({
  name: Name,
  title: z.string(),
  createdAt: Instant,
  decisionSet: Name,
  schedule: Schedule.optional(),
  nextRunAt: Instant.optional(),
  currentVersion: JobId.optional().describe('The latest upload that succeeded.'),
  lastRun: JobId.optional().describe('The latest job that succeeded on the current version.'),
});

export type CollectionSummary = z.output<typeof CollectionSummary>;

export const CollectionDetails = CollectionSummary.extend({ options: JsonObject });

export type CollectionDetails = z.output<typeof CollectionDetails>;
