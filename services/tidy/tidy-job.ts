import { writeGedzip } from '../../shared/archive/gedzip.ts';
import { unpackGedcom } from '../../shared/archive/upload.ts';
import { encodeGedcom } from '../../shared/gedcom/encode.ts';
import type { JobArtifacts } from '../../shared/jobs/job-artifacts.ts';
import type { Job } from '../../shared/jobs/job.ts';
import { mediaPath, PATHS } from '../../shared/jobs/paths.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { archiveNameOf } from './archive-name.ts';
import { STRUCTURE_FORMATS } from './inspect/formats.ts';
import { inspectFile } from './inspect/inspect.ts';
import { TidyLog } from './log.ts';
import { TIDY_STEPS, type TidyOptions } from './options.ts';
import { REWRITING_STEPS } from './steps.ts';

const FOLDER = 'private/tidy';

/** Runs the steps that a job asks for. Their results hold everyone, so they are all private. */
export async function tidyJob(
  job: Job,
  options: TidyOptions,
  artifacts: JobArtifacts,
): Promise<void> {
  const original = await artifacts.readTree(PATHS.tree);
  const asked = TIDY_STEPS.filter((step) => options.tidy.steps.includes(step));

  if (asked.includes('inspect')) {
    const upload = await artifacts.readIfPresent(PATHS.upload);
    const bytes = upload && (await unpackGedcom(upload, options.input.limits));
    const report = inspectFile({ name: job.fileName, tree: original, bytes }, options, job.today);
    for (const [ending, format] of Object.entries(STRUCTURE_FORMATS)) {
      await artifacts.write(`${FOLDER}/structure.${ending}`, format(report, options.tidy.inspect));
    }
  }

  const rewriting = asked.filter((step) => step !== 'inspect');
  if (rewriting.length === 0) return;
  const log = new TidyLog();
  try {
    const tree = rewriting.reduce(
      (before, step) => REWRITING_STEPS[step](before, options, log),
      original,
    );
    await writeResult(tree, original, options, artifacts);
  } finally {
    await artifacts.writeJson(`${FOLDER}/log.json`, log.document);
  }
}

async function writeResult(
  tree: Tree,
  original: Tree,
  { output }: TidyOptions,
  artifacts: JobArtifacts,
): Promise<void> {
  const { origin } = original;
  const gedcom = encodeGedcom(tree, output, original);
  await artifacts.write(`${FOLDER}/tree.ged`, gedcom);
  if (origin.archivedAs === undefined) return;
  const media = (origin.mediaFiles ?? []).map((path) => ({
    path,
    read: () => artifacts.read(mediaPath('work', path)),
  }));
  await artifacts.write(
    `${FOLDER}/tree.gdz`,
    await writeGedzip(gedcom, media, archiveNameOf(tree, original)),
  );
}
