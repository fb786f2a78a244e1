import { z } from 'zod';
import type { JobArtifacts } from '../../shared/jobs/job-artifacts.ts';
import type { Job } from '../../shared/jobs/job.ts';
import { PATHS } from '../../shared/jobs/paths.ts';
import { InputOptions } from '../../shared/options/input.ts';
import { ProtectedPerson } from '../../shared/results/protection.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { auditError, auditFiles } from './audit/audit.ts';
import { ReduceOptions } from './options.ts';

const AuditOptions = ReduceOptions.extend({ input: InputOptions.prefault({}) });

/** All that the audit takes from the reduction. */
const ProtectedPeople = z.object({
  people: z.array(ProtectedPerson.pick({ index: true, outcome: true })),
});

export async function storeAudit(job: Job, tree: Tree, artifacts: JobArtifacts): Promise<void> {
  const files = (await artifacts.list('public')).map((name) => ({
    name,
    read: () => artifacts.read(name),
  }));
  const written = new TextDecoder().decode(await artifacts.readIfPresent(PATHS.options));

  const result = await auditFiles(files, {
    tree,
    protection: await artifacts.readJson(PATHS.protection, ProtectedPeople),
    options: await artifacts.readOptions(AuditOptions),
    request: `${job.fileName}\n\n\n\n${written}`,
  });
  await artifacts.writeJson(PATHS.audit, result);
  if (!result.passed) throw auditError(result, `${PATHS.audit} says where.`);
}
