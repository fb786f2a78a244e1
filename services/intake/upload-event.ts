import { z } from 'zod';
import { Job } from '../../shared/jobs/job.ts';

const ObjectCreated = z.object({
  time: z.iso.datetime(),
  detail: z.object({ object: z.object({ key: z.string() }) }),
});

/** The job that an upload to `upload/<id>/tree` asks for. Its day is that of the upload. */
export function jobOfUpload(messageBody: string): Job {
  const { time, detail } = ObjectCreated.parse(JSON.parse(messageBody));
  const id = /^upload\/([^/]+)\/tree$/.exec(detail.object.key)?.[1];
  return Job.parse({ id, today: time.slice(0, 10), fileName: 'tree.ged' });
}
