import { FindingDecisions } from '../../shared/decisions/findings.ts';
import type { JobArtifacts } from '../../shared/jobs/job-artifacts.ts';
import type { Job } from '../../shared/jobs/job.ts';
import { PATHS } from '../../shared/jobs/paths.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { ValidateOptions } from './options.ts';
import { FORMATS } from './output/formats.ts';
import { validateTree } from './validate.ts';

export async function storeFindings(job: Job, tree: Tree, artifacts: JobArtifacts): Promise<void> {
  const options = await artifacts.readOptions(ValidateOptions);
  const { notErrors } = await artifacts.readDecisions(FindingDecisions);

  const validation = validateTree(tree, { options, today: job.today, notErrors });
  await artifacts.writeJson(PATHS.findings, validation.result);

  for (const name of new Set(options.validate.formats)) {
    const { extension, write } = FORMATS[name];
    const content = await write({
      ...validation,
      options,
      today: job.today,
      fileName: job.fileName,
    });
    await artifacts.write(`private/findings.${extension}`, content);
  }
  if (options.validate.repairs.length > 0) await writeRepaired(tree, options, artifacts);
}

async function writeRepaired(
  tree: Tree,
  options: ValidateOptions,
  artifacts: JobArtifacts,
): Promise<void> {
  const { changeLog, repairTree } = await import('./repair/repair.ts');
  const { encodeGedcom } = await import('../../shared/gedcom/encode.ts');
  const { tableToCsv } = await import('../../shared/tables/csv.ts');

  const repaired = repairTree(tree, options.validate.repairs, options);
  await artifacts.write('private/repaired.ged', encodeGedcom(repaired.tree, options.output, tree));
  await artifacts.write('private/repairs.csv', tableToCsv(changeLog(repaired.changes)));
}
