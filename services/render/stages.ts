import { z } from 'zod';
import { dayOfIso } from '../../shared/dates/calendars.ts';
import { InputError } from '../../shared/errors.ts';
import type { JobArtifacts } from '../../shared/jobs/job-artifacts.ts';
import { type Job, JobEvent } from '../../shared/jobs/job.ts';
import { type ArtifactPath, mediaPath, PATHS } from '../../shared/jobs/paths.ts';
import { defineStage } from '../../shared/jobs/stage.ts';
import { Wording } from '../../shared/language/wording.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import { sharedGenealogy } from '../../shared/people/shared-genealogy.ts';
import { Protection } from '../../shared/results/protection.ts';
import { ReportOutcome, type Reports } from '../../shared/results/reports.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { failedReport, makeReport } from './make-report.ts';
import { reportedGenealogy } from './omissions.ts';
import { RenderOptions, type ReportOptions } from './options.ts';
import { writeOwnerReport } from './owner-report/owner-report.ts';
import { personKeys, withPeopleById } from './public-options.ts';
import { reportNamed } from './registry.ts';
import type { Audience, MediaFiles } from './report.ts';
import { Roster, rosterOf } from './start-page/roster.ts';
import { startPage } from './start-page/start-page.ts';
import { writeSite } from './writers/html/site.ts';

/** The public function cannot read the job's options, which may name protected people. */
const PUBLIC_OPTIONS = 'reduced/render-options.json';

const PRIVACY_RULES = 'reduced/privacy-rules.json';

const ROSTER = 'reduced/roster.json';

const RenderEvent = JobEvent.extend({ report: z.object({ name: z.string() }) });

interface Order {
  readonly name: string;
  readonly audience: Audience;
}

export const planReports = defineStage('planReports', JobEvent, async (_event, { artifacts }) => {
  const options = await artifacts.readOptions(RenderOptions);
  const reports: Order[] = [];
  const render: Record<string, ReportOptions> = {};
  let whole: Genealogy | undefined;
  let reduced: Tree | undefined;

  for (const order of ordersOf(options)) {
    const { name, audience } = order;
    const report = reportNamed(name);
    const section = options.render[name]!;
    try {
      if (section.onlyIndexes === true) {
        throw new InputError(
          'invalid-options',
          'onlyIndexes needs the pages of an earlier run of "gedflow render".',
        );
      }
      if (audience === 'public' && personKeys(report, section).length > 0) {
        whole ??= await readGenealogy(artifacts, 'private', options);
        reduced ??= await artifacts.readTree(PATHS.reducedTree);
        render[name] = withPeopleById(report, section, whole, reduced);
      } else if (audience === 'public') {
        render[name] = section;
      }
      reports.push(order);
    } catch (error) {
      // The reason repeats the option, so it stays where the public function cannot read it.
      await artifacts.writeJson(outcomePath(order, 'work'), failedReport(name, audience, error));
    }
  }

  const published = { ...options, reports: Object.keys(render), privateReports: [], render };
  await artifacts.writeJson(PUBLIC_OPTIONS, published);
  if (options.pages.privacyRules) {
    const { rules } = await artifacts.readJson(PATHS.protection, Protection.pick({ rules: true }));
    await artifacts.writeJson(PRIVACY_RULES, rules);
  }
  return { reports };
});

export const renderPrivate = defineStage(
  'renderPrivate',
  RenderEvent,
  async ({ job, report: { name } }, { artifacts }) => {
    const options = await artifacts.readOptions(RenderOptions);
    await render(job, { name, audience: 'private' }, options, artifacts);
  },
);

export const renderPublic = defineStage(
  'renderPublic',
  RenderEvent,
  async ({ job, report: { name } }, { artifacts }) => {
    const options = await readPublicOptions(artifacts);
    await render(job, { name, audience: 'public' }, options, artifacts);
  },
);

export const renderStartPage = defineStage(
  'renderStartPage',
  JobEvent,
  async (_event, { artifacts }) => {
    const options = await readPublicOptions(artifacts);
    const reports = await Promise.all(
      ordersOf(options).map(async (order) => ({
        ...(await readOutcome(artifacts, order)),
        people: await artifacts.readJsonIfPresent(linksPath(order), z.array(z.string())),
      })),
    );
    const wording = new Wording(options);
    const roster =
      (await artifacts.readJsonIfPresent(ROSTER, Roster)) ??
      rosterOf(
        reportedGenealogy(await readGenealogy(artifacts, 'public', options), options),
        wording,
      );

    const document = startPage(roster, wording, reports, options.pages.title);
    const pages = {
      ...options.pages,
      startFile: 'index.html',
      split: 'chapters',
      folders: 1,
    } as const;
    const setting = { report: 'index', wording, pages, isPrivate: false };
    await writeSite(document, setting, ({ path, content }) =>
      artifacts.write(`public/${path}`, content),
    );
  },
);

export const renderOwnerReport = defineStage(
  'renderOwnerReport',
  JobEvent,
  async ({ job }, { artifacts }) => {
    const options = await artifacts.readOptions(RenderOptions);
    const reports = await Promise.all(
      ordersOf(options).map(async (order) => {
        const refusal = await artifacts.readJsonIfPresent(
          outcomePath(order, 'work'),
          ReportOutcome,
        );
        return refusal ?? readOutcome(artifacts, order);
      }),
    );
    await artifacts.writeJson(PATHS.reports, { schemaVersion: 1, reports } satisfies Reports);
    await writeOwnerReport(job, options, artifacts);
  },
);

async function readPublicOptions(artifacts: JobArtifacts): Promise<RenderOptions> {
  // Compiling a check for every report's options takes longer than making it once.
  return RenderOptions.parse(await artifacts.readJson(PUBLIC_OPTIONS, z.unknown()), {
    jitless: true,
  });
}

function ordersOf({ reports, privateReports }: RenderOptions): Order[] {
  const namesFor = (audience: Audience): string[] =>
    reports.filter((name) => reportNamed(name).audience === audience);
  return [
    ...[...new Set(namesFor('public'))].map((name): Order => ({ name, audience: 'public' })),
    ...[...new Set([...namesFor('private'), ...privateReports])].map((name): Order => ({
      name,
      audience: 'private',
    })),
  ];
}

function outcomePath(
  { name, audience }: Order,
  area: 'reduced' | 'work' = audience === 'public' ? 'reduced' : 'work',
): ArtifactPath {
  return `${area}/reports/${audience}-${name}.json`;
}

/** Where a public report tells of each person. */
function linksPath({ name }: Order): ArtifactPath {
  return `reduced/reports/links-${name}.json`;
}

async function readOutcome(artifacts: JobArtifacts, order: Order): Promise<ReportOutcome> {
  const killed = new InputError(
    'report-too-large',
    'It ran out of memory or time. Try a selection of the tree, or fewer formats.',
  );
  const outcome = await artifacts.readJsonIfPresent(outcomePath(order), ReportOutcome);
  return outcome ?? failedReport(order.name, order.audience, killed);
}

async function readGenealogy(
  artifacts: JobArtifacts,
  audience: Audience,
  { interpret }: RenderOptions,
): Promise<Genealogy> {
  const tree =
    audience === 'public' ? artifacts.readTree(PATHS.reducedTree) : artifacts.readMergedTree();
  return sharedGenealogy(await tree, interpret);
}

async function storedMedia(artifacts: JobArtifacts, area: 'reduced' | 'work'): Promise<MediaFiles> {
  const folder = mediaPath(area, '');
  const stored = (await artifacts.list(area)).filter((path) => path.startsWith(folder));
  return {
    paths: stored.map((path) => path.slice(folder.length)),
    read: (path) => artifacts.readIfPresent(mediaPath(area, path)),
  };
}

async function render(
  job: Job,
  order: Order,
  options: RenderOptions,
  artifacts: JobArtifacts,
): Promise<void> {
  const { name, audience } = order;
  const run = {
    genealogy: await readGenealogy(artifacts, audience, options),
    options,
    audience,
    today: dayOfIso(job.today),
    media: await storedMedia(artifacts, audience === 'public' ? 'reduced' : 'work'),
    privacyRules:
      audience === 'public'
        ? await artifacts.readJsonIfPresent(PRIVACY_RULES, z.array(z.string()))
        : undefined,
    home: audience === 'public' ? '../index.html' : '../report.html',
  };
  const { people, roster, ...outcome } = await makeReport(
    reportNamed(name),
    run,
    ({ path, content }) => artifacts.write(`${audience}/${name}/${path}`, content),
  ).catch((error: unknown) => failedReport(name, audience, error));
  if (audience === 'public') {
    if (people) await artifacts.writeJson(linksPath(order), people);
    if (roster && name === options.reports[0]) await artifacts.writeJson(ROSTER, roster());
  }
  await artifacts.writeJson(outcomePath(order), outcome);
}
