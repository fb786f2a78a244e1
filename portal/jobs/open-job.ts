import { signal } from '@preact/signals';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { GedflowClient } from '../../shared/api/client.ts';
import type { JsonObject } from '../../shared/api/common.ts';
import type { JobDetails } from '../../shared/api/jobs.ts';
import type { Decisions } from '../../shared/decisions/decisions.ts';
import { mediaPath, PATHS } from '../../shared/jobs/paths.ts';
import type { PlaceOptions } from '../../shared/maps/options.ts';
import type { Changes } from '../../shared/results/changes.ts';
import type { Duplicates } from '../../shared/results/duplicates.ts';
import type { Findings } from '../../shared/results/findings.ts';
import type { MergeLog } from '../../shared/results/merge-log.ts';
import type { Audit, Protection } from '../../shared/results/protection.ts';
import type { Reports } from '../../shared/results/reports.ts';
import { href, type QueryChanges } from '../app/address.ts';
import { download, withEnding } from '../app/files.ts';
import { imageAddress, type ImageSize } from '../app/images.ts';
import { navigate } from '../app/router.ts';
import { type Async, useAsync } from '../app/use-async.ts';
import { DecisionStore } from '../decisions/decision-store.ts';
import type { TreeFiles } from '../worker/protocol.ts';
import type { TreeSource } from '../worker/tree-context.tsx';

/** The JSON artifacts by their names in `PATHS`. */
interface Results {
  readonly options: JsonObject;
  readonly decisions: Decisions;
  readonly findings: Findings;
  readonly duplicates: Duplicates;
  readonly protection: Protection;
  readonly audit: Audit;
  readonly reports: Reports;
  readonly mergeLog: MergeLog;
  readonly changes: Changes;
}

export interface JobTrees {
  /** What findings and pairs refer to. The second file, if any, is open beside it. */
  readonly uploaded: TreeSource;
  readonly second: TreeSource;
  /** After the job's merges: what its public results were made from. */
  readonly merged: TreeSource;
}

/** A job that has ended. Its artifacts no longer change, so each is fetched once. */
export class OpenJob {
  readonly decisions: DecisionStore;
  /** The ids of the people whom the user wants a report on. */
  readonly reportOn = signal<readonly string[] | undefined>(undefined);
  private readonly fetched = new Map<string, Promise<unknown>>();

  constructor(
    private readonly api: GedflowClient,
    readonly details: JobDetails,
  ) {
    this.decisions = new DecisionStore(api, { holder: 'jobs', name: details.id });
  }

  get fileName(): string {
    return this.details.fileName ?? 'tree.ged';
  }

  downloadName(ending: string, of = this.fileName): string {
    return withEnding(of, ending);
  }

  href(tab: string, query?: QueryChanges): string {
    return href(['jobs', this.details.id, tab], query);
  }

  has(path: string): boolean {
    return this.details.artifacts.includes(path);
  }

  result<Name extends keyof Results>(name: Name): Promise<Results[Name]> {
    return this.once(
      name,
      async () => (await (await this.fetch(PATHS[name])).json()) as Results[Name],
    );
  }

  fetch(path: string): Promise<Response> {
    return this.api.artifact(this.details.id, path);
  }

  async save(path: string, fileName = path.split('/').at(-1)!): Promise<void> {
    download(fileName, await (await this.fetch(path)).blob());
  }

  imageUrl(path: string, size: ImageSize = 'full'): Promise<string> {
    return this.once(`${size} ${path}`, async () =>
      imageAddress(await (await this.fetch(path)).blob(), path, size),
    );
  }

  /** Starts a run of the same upload with the decisions so far, and goes to one of its tabs. */
  async runAgain(options?: JsonObject, tab = 'overview', query?: QueryChanges): Promise<void> {
    const { id } = await this.api.call('rerunJob', {
      params: { id: this.details.id },
      body: { options },
    });
    navigate(href(['jobs', id, tab], query));
  }

  trees(): Promise<JobTrees> {
    return this.once('trees', async () => {
      const options = await this.result('options');
      const { collection, secondFileName } = this.details;
      const blob = (path: string): Promise<Blob> =>
        this.once(path, async () => (await this.fetch(path)).blob());
      const source = (path: string, area: 'work' | 'reduced', secondPath?: string): TreeSource => ({
        id: collection ?? this.fileName,
        fileName: this.fileName,
        places: options.places as Partial<PlaceOptions> | undefined,
        mediaUrl: (file, size) => this.imageUrl(mediaPath(area, file), size),
        saveMedia: (file) => this.save(mediaPath(area, file)),
        load: async () => ({
          tree: await blob(path),
          second: secondPath === undefined ? undefined : await blob(secondPath),
          interpret: options.interpret as TreeFiles['interpret'],
        }),
      });

      const publicVersion = source(PATHS.reducedTree, 'reduced');
      const uploaded = {
        ...source(PATHS.tree, 'work', secondFileName && PATHS.secondTree),
        publicVersion,
      };
      const merged = this.has(PATHS.mergeLog)
        ? { ...source(PATHS.mergedTree, 'work'), publicVersion }
        : uploaded;
      return { uploaded, merged, second: source(PATHS.secondTree, 'work') };
    });
  }

  /** A failure is not kept, so that trying again can succeed. */
  private once<Value>(key: string, load: () => Promise<Value>): Promise<Value> {
    if (!this.fetched.has(key)) {
      const loading = load();
      this.fetched.set(key, loading);
      loading.catch(() => this.fetched.delete(key));
    }
    return this.fetched.get(key) as Promise<Value>;
  }
}

export const JobContext = createContext<OpenJob | undefined>(undefined);

export function useJob(): OpenJob {
  const job = useContext(JobContext);
  if (job === undefined) throw new Error('This view needs a job around it.');
  return job;
}

export function useResult<Name extends keyof Results>(name: Name): Async<Results[Name]> {
  const job = useJob();
  return useAsync(() => job.result(name), [job, name]);
}
