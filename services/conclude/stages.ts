import { JobEvent, type JobOutcome } from '../../shared/jobs/job.ts';
import { PATHS } from '../../shared/jobs/paths.ts';
import { defineStage, type StageContext } from '../../shared/jobs/stage.ts';
import { Reports } from '../../shared/results/reports.ts';
import { Overview, type Summary } from '../../shared/results/summary.ts';
import { Caught, jobErrorOf } from './cause.ts';

export const finish = defineStage('finish', JobEvent, async ({ job }, context) => {
  const { artifacts } = context;
  const overview = await artifacts.readJson(PATHS.overview, Overview);
  const { reports } = await artifacts.readJson(PATHS.reports, Reports);
  const paths = [...(await artifacts.list('private')), ...(await artifacts.list('public'))];
  await conclude(
    job.id,
    { status: 'succeeded', artifacts: paths },
    { ...overview, reports },
    context,
  );
});

export const fail = defineStage(
  'fail',
  JobEvent.extend({ error: Caught }),
  async ({ job, error }, context) => {
    await conclude(job.id, { status: 'failed', error: jobErrorOf(error) }, undefined, context);
  },
);

async function conclude(
  jobId: string,
  outcome: JobOutcome,
  details: Pick<Summary, 'input' | 'counts' | 'reports'> | undefined,
  { artifacts, ledger, results }: StageContext,
): Promise<void> {
  const summary: Summary = { schemaVersion: 1, artifacts: [], ...outcome, ...details };
  await artifacts.writeJson(PATHS.summary, summary);
  await ledger.end(jobId, outcome);
  await results.send({ schemaVersion: 1, jobId, ...outcome });
}
