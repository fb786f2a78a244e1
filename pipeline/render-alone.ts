import type { PublicFile } from '../services/reduce/audit/audit.ts';
import { reduceTree } from '../services/reduce/reduce.ts';
import { type MadeReport, makeReport } from '../services/render/make-report.ts';
import { withPeopleById } from '../services/render/public-options.ts';
import { reportNamed } from '../services/render/registry.ts';
import type { MediaFiles, ReportFile } from '../services/render/report.ts';
import type { MediaFile, Upload } from '../shared/archive/upload.ts';
import { dayOfIso } from '../shared/dates/calendars.ts';
import { Genealogy } from '../shared/people/genealogy.ts';
import type { ResolvedOptions } from './options.ts';
import { assertNoLeak, publishedMedia, reducedTreeFile } from './publishing.ts';

export interface RenderRequest extends ResolvedOptions {
  readonly name: string;
  readonly today: string;
  /** Makes a public report from the whole tree. */
  readonly isPrivate: boolean;
}

/** Where a report's files wait until the audit has passed. */
export interface Draft {
  readonly write: (file: ReportFile) => Promise<void>;
  readonly drafted: readonly PublicFile[];
}

/** Makes one report outside a job. A public one is made from the reduced tree and audited, as in one. */
export async function renderAlone(
  upload: Upload,
  request: RenderRequest,
  draft: Draft,
): Promise<MadeReport> {
  const { name, options, document } = request;
  const report = reportNamed(name);
  const today = dayOfIso(request.today);

  if (request.isPrivate || report.audience === 'private') {
    const genealogy = new Genealogy(upload.tree, options.interpret);
    const media = byPath(upload.media);
    return makeReport(
      report,
      { genealogy, media, options, audience: 'private', today },
      draft.write,
    );
  }

  const reduction = reduceTree(upload.tree, options, today);
  const section = withPeopleById(
    report,
    options.render[name]!,
    reduction.plan.genealogy,
    reduction.tree,
  );
  const run = {
    genealogy: new Genealogy(reduction.tree, options.interpret),
    media: byPath(await publishedMedia(upload, reduction, options)),
    privacyRules: options.pages.privacyRules ? reduction.protection.rules : undefined,
    options: { ...options, render: { ...options.render, [name]: section } },
  };
  const made = await makeReport(report, { ...run, audience: 'public', today }, draft.write);
  await assertNoLeak(
    reduction,
    [reducedTreeFile(reduction), ...draft.drafted],
    options,
    JSON.stringify(document),
  );
  return made;
}

function byPath(media: readonly MediaFile[]): MediaFiles {
  const files = new Map(media.map((file) => [file.path, file]));
  return { paths: [...files.keys()], read: async (path) => files.get(path)?.read() };
}
