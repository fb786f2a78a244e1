import { z } from 'zod';
import { JobEvent } from '../../shared/jobs/job.ts';
import { PATHS } from '../../shared/jobs/paths.ts';
import { defineStage } from '../../shared/jobs/stage.ts';
import { ChangeCounts } from '../../shared/results/change-counts.ts';
import { Reports } from '../../shared/results/reports.ts';
import { Overview, Summary } from '../../shared/results/summary.ts';
import { Caught, jobErrorOf } from './cause.ts';

const Compared = z.object({ counts: ChangeCounts });

/** The summary is written last: once it is there, the job has ended, whatever happens next. */
export const finish = defineStage('finish', JobEvent, async ({ job }, { artifacts, ledger }) => {
  const overview = await artifacts.readJson(PATHS.overview, Overview);
  const { reports } = await artifacts.readJson(PATHS.reports, Reports);
  const compared = await artifacts.readJsonIfPresent(PATHS.changes, Compared);
  const published = await artifacts.list('public');
  if (job.zip) {
    const { zipOf } = await import('./public-zip.ts');
    await artifacts.write(PATHS.publicZip, zipOf(published, artifacts, job.today));
  }

  const summary: Summary = {
    schemaVersion: 1,
    status: 'succeeded',
    ...overview,
    reports,
    changes: compared?.counts,
    artifacts: [...(await artifacts.list('private')), ...published],
  };
  await artifacts.writeJson(PATHS.summary, summary);
  await ledger.end(job.id);
});

export const FailureEvent = JobEvent.extend({ error: Caught });

export const fail = defineStage(
  'fail',
  FailureEvent,
  async ({ job, error }, { artifacts, ledger }) => {
    if ((await artifacts.readJsonIfPresent(PATHS.summary, Summary)) === undefined) {
      // Once the audit has run, the owner's results are complete, and they say what it found.
      const isAudited = (await artifacts.readIfPresent(PATHS.audit)) !== undefined;
      const summary: Summary = {
        schemaVersion: 1,
        status: 'failed',
        error: jobErrorOf(error),
        artifacts: isAudited ? await artifacts.list('private') : [],
      };
      await artifacts.writeJson(PATHS.summary, summary);
    }
    await ledger.end(job.id);
  },
);
