import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { z } from 'zod';
import { undefinedIfMissing } from '../../shared/adapters/embedded/folder-store.ts';
import { InputError, messageOf } from '../../shared/errors.ts';
import { isSafePath } from '../../shared/jobs/paths.ts';
import { Summary } from '../../shared/results/summary.ts';
import { explainFileError, writeOutputFile } from '../io/files.ts';
import { OutputFolder } from '../io/output-folder.ts';

const SUMMARY = 'summary.json';

/** Where a failed job's results go when they would otherwise replace good ones. */
const FAILED = 'failed/';

/** Until a run has succeeded, `earlier` is the summary of the last that did. */
const FolderSummary = Summary.extend({ earlier: Summary.optional() });
type FolderSummary = z.output<typeof FolderSummary>;

export interface JobResults {
  readonly summary: Summary;
  /** Where an artifact lies in the scratch folder. */
  readonly fileOf: (artifact: string) => string;
}

/**
 * The folder that a job's results go to. Its `summary.json` lists every file that gedflow wrote
 * there, at every moment, and only those files are ever replaced or removed. Good results give way
 * only to good results.
 */
export class ResultFolder {
  private readonly folder: OutputFolder;
  private state: FolderSummary = { schemaVersion: 1, status: 'running', artifacts: [] };

  constructor(path: string) {
    this.folder = new OutputFolder(path);
  }

  /** Has a job made in a scratch folder and moves its results in. Gives the new summary. */
  async fill(make: (scratch: string) => Promise<JobResults>): Promise<FolderSummary> {
    const scratch = await this.folder.makeScratch();
    const found = (await this.readSummary()) ?? this.state;
    this.folder.refuseInputsAmong([...filesOf(found), ...filesOf(found.earlier)]);
    await this.record(
      found.status === 'succeeded'
        ? { ...this.state, earlier: found }
        : { ...this.state, artifacts: found.artifacts, earlier: found.earlier },
    );

    try {
      await this.publish(await make(scratch));
    } catch (error) {
      const kind = error instanceof InputError ? 'input' : 'internal';
      const summary = { schemaVersion: 1, status: 'failed', artifacts: [] } satisfies Summary;
      await this.publish({
        summary: { ...summary, error: { kind, message: messageOf(error) } },
        fileOf: (path) => path,
      });
      throw error;
    }
    return this.state;
  }

  private async publish({ summary, fileOf }: JobResults): Promise<void> {
    const earlier = summary.status === 'succeeded' ? undefined : this.state.earlier;
    const prefix = earlier ? FAILED : '';
    const artifacts = summary.artifacts.map((path) => prefix + path);
    const replaced = [...filesOf(this.state), ...(earlier ? [] : filesOf(this.state.earlier))];
    await this.folder.checkRoomFor(artifacts, new Set(replaced));

    const either = [...new Set([...replaced, ...artifacts])];
    await this.record({ schemaVersion: 1, status: 'running', artifacts: either, earlier });
    await this.folder.remove(replaced);
    await this.folder.moveIn(artifacts, (path) => fileOf(path.slice(prefix.length)));
    await this.record({ ...summary, artifacts, earlier });
  }

  private async record(state: FolderSummary): Promise<void> {
    await writeOutputFile(
      join(this.folder.path, SUMMARY),
      `${JSON.stringify(state, undefined, 2)}\n`,
    );
    this.state = state;
  }

  private async readSummary(): Promise<FolderSummary | undefined> {
    const file = join(this.folder.path, SUMMARY);
    const text = await readFile(file, 'utf8')
      .catch(undefinedIfMissing)
      .catch(explainFileError('read', file));
    try {
      return text === undefined ? undefined : FolderSummary.parse(JSON.parse(text));
    } catch {
      throw this.folder.inTheWay(SUMMARY);
    }
  }
}

function filesOf(summary: Summary | undefined): string[] {
  const isOwn = (path: string): boolean =>
    isResultPath(path.startsWith(FAILED) ? path.slice(FAILED.length) : path);
  return summary?.artifacts.filter(isOwn) ?? [];
}

export function isResultPath(path: string): path is `${'private' | 'public'}/${string}` {
  return /^(private|public)\//.test(path) && isSafePath(path);
}
