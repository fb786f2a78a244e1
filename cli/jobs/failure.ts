import { join } from 'node:path';
import { InputError } from '../../shared/errors.ts';
import { PATHS } from '../../shared/jobs/paths.ts';
import { Audit } from '../../shared/results/protection.ts';
import type { Summary } from '../../shared/results/summary.ts';
import { readJsonFile } from '../io/files.ts';
import { tellLeaks } from '../io/leaks.ts';

/** Throws the cause of a job that failed, after telling what its audit in that folder found. */
export async function throwIfFailed({ error, artifacts }: Summary, folder: string): Promise<void> {
  if (!error) return;
  const auditPath = artifacts.find((path) => path.endsWith(PATHS.audit));
  if (auditPath !== undefined) {
    const audit = Audit.parse(await readJsonFile(join(folder, auditPath)));
    if (!audit.passed) tellLeaks(audit);
  }
  if (error.kind !== 'input') throw new Error(error.message);
  throw new InputError('job-failed', error.message.replace(PATHS.audit, auditPath ?? PATHS.audit));
}
