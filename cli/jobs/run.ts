import { basename, join } from 'node:path';
import { type ArtifactPath, PATHS } from '../../shared/jobs/paths.ts';
import { Findings } from '../../shared/results/findings.ts';
import { counted } from '../../shared/text/count.ts';
import { type FailOnFlag, failOnFindings } from '../flags/fail-on.ts';
import type { TreeFlags } from '../flags/tree-command.ts';
import { readJsonFile, readTreeFile } from '../io/files.ts';
import { loadDecisions, loadOptions } from '../io/inputs.ts';
import { tell } from '../io/terminal.ts';
import { throwIfFailed } from './failure.ts';
import { runJob } from './run-job.ts';

export interface RunFlags extends TreeFlags, FailOnFlag {
  readonly out: string;
  readonly with?: string;
  readonly decisions?: string;
}

export async function run(file: string, flags: RunFlags): Promise<void> {
  const { document, options } = await loadOptions(flags);
  const inputs = new Map<ArtifactPath, Uint8Array | string>([
    [PATHS.options, JSON.stringify(document)],
    [PATHS.upload, await readTreeFile(file, options.input.limits)],
  ]);
  if (flags.with !== undefined)
    inputs.set(PATHS.secondUpload, await readTreeFile(flags.with, options.input.limits));
  if (flags.decisions !== undefined) {
    inputs.set(PATHS.decisions, JSON.stringify(await loadDecisions(flags.decisions)));
  }

  const job = {
    id: 'local',
    today: flags.today,
    fileName: basename(file),
    ...(flags.with !== undefined && { secondFileName: basename(flags.with) }),
    ...(flags.decisions !== undefined && { decisionSet: basename(flags.decisions) }),
  };
  const summary = await runJob(job, inputs, flags.out);
  await throwIfFailed(summary, flags.out);
  const { counts, reports = [] } = summary;
  if (!counts) throw new Error('The job ended without its counts.');

  tell('');
  tell(
    `${job.fileName}: ${counted(counts.individuals, 'person', 'people')}, ${counted(counts.families, 'family', 'families')}`,
  );
  for (const { name, reason, warnings } of reports) {
    if (reason !== undefined) tell(`The report ${name} was not made. ${reason}`);
    for (const warning of warnings) tell(`${name}: ${warning}`);
  }
  tell(`Your report:     ${join(flags.out, 'private', 'report.html')}`);
  const site = join(flags.out, 'public', 'index.html');
  if (options.privacy.method === 'none') tell(`Public, with living people: ${site}`);
  else tell(`Safe to publish: ${site}`);

  if (flags.failOn) {
    const { findings } = Findings.parse(await readJsonFile(join(flags.out, PATHS.findings)));
    failOnFindings(findings, flags.failOn);
  }
}
