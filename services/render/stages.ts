import { z } from 'zod';
import { dayOfIso } from '../../shared/dates/calendars.ts';
import type { JobArtifacts } from '../../shared/jobs/job-artifacts.ts';
import { JobEvent } from '../../shared/jobs/job.ts';
import { PATHS } from '../../shared/jobs/paths.ts';
import { defineStage } from '../../shared/jobs/stage.ts';
import { Genealogy } from '../../shared/people/genealogy.ts';
import { RenderOptions } from './options.ts';
import { OWNER_REPORT, writeOwnerReport } from './owner-report/owner-report.ts';
import { reportNamed } from './registry.ts';
import type { Audience } from './report.ts';
import { startPage } from './start-page/start-page.ts';

/** The public function cannot read the job's options, whose filters may name protected people. */
const PUBLIC_OPTIONS = 'reduced/render-options.json';

const RenderEvent = JobEvent.extend({ report: z.object({ name: z.string() }) });

export const planReports = defineStage('planReports', JobEvent, async (_event, { artifacts }) => {
  const options = await artifacts.readOptions(RenderOptions);
  await artifacts.writeJson(PUBLIC_OPTIONS, options);

  const names = new Set([startPage.name, ...options.reports]);
  const reports = [...names].map((name) => ({ name, audience: reportNamed(name).audience }));
  return { reports: [{ name: OWNER_REPORT, audience: 'private' }, ...reports] };
});

export const renderPrivate = defineStage(
  'renderPrivate',
  RenderEvent,
  async (event, { artifacts }) => {
    const options = await artifacts.readOptions(RenderOptions);
    if (event.report.name === OWNER_REPORT) await writeOwnerReport(event.job, options, artifacts);
    else await render(event, 'private', options, artifacts);
  },
);

export const renderPublic = defineStage(
  'renderPublic',
  RenderEvent,
  async (event, { artifacts }) => {
    await render(
      event,
      'public',
      await artifacts.readJson(PUBLIC_OPTIONS, RenderOptions),
      artifacts,
    );
  },
);

async function render(
  { job, report: { name } }: z.output<typeof RenderEvent>,
  audience: Audience,
  options: RenderOptions,
  artifacts: JobArtifacts,
): Promise<void> {
  const tree = await artifacts.readTree(audience === 'public' ? PATHS.reducedTree : PATHS.tree);
  const context = { genealogy: new Genealogy(tree, options.interpret), today: dayOfIso(job.today) };
  for await (const file of reportNamed(name).build(context, options.render[name])) {
    await artifacts.write(`${audience}/${file.path}`, file.content);
  }
}
