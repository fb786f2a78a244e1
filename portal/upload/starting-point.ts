import type { GedflowClient } from '../../shared/api/client.ts';
import type { JsonObject } from '../../shared/api/common.ts';
import { PATHS } from '../../shared/jobs/paths.ts';
import { type Preset, writtenOut } from '../options/document.ts';
import { loadCatalogue } from '../options/schema.ts';
import { allPages } from '../session/session.ts';

/** What the upload form offers, and what it starts with. */
export interface StartingPoint {
  readonly presets: readonly Preset[];
  readonly collections: readonly string[];
  readonly decisionSets: readonly string[];
  readonly options: JsonObject;
  readonly collection?: string;
  readonly decisionSet?: string;
  readonly description?: string;
  /** The job that the upload is a new version of. */
  readonly earlier?: {
    readonly id: string;
    readonly fileName: string;
    readonly hasOwnDecisions: boolean;
  };
}

export async function savedOptions(api: GedflowClient, name: string): Promise<JsonObject> {
  const { options } = await api.call('getCollection', { params: { name } });
  return writtenOut(options, (await loadCatalogue(api)).presets);
}

export async function startingPoint(
  api: GedflowClient,
  after?: string,
  collection?: string,
): Promise<StartingPoint> {
  const [{ presets }, collections, sets] = await Promise.all([
    loadCatalogue(api),
    allPages((query) => api.call('listCollections', { query })),
    allPages((query) => api.call('listDecisionSets', { query })),
  ]);
  const offer = {
    presets,
    collections: collections.map(({ name }) => name),
    decisionSets: sets.map(({ name }) => name),
  };
  if (after === undefined) {
    return { ...offer, collection, options: collection ? await savedOptions(api, collection) : {} };
  }

  const job = await api.call('getJob', { params: { id: after } });
  const options: unknown = await (await api.artifact(after, PATHS.options)).json();
  return {
    ...offer,
    options: writtenOut(options, presets),
    collection: job.collection,
    decisionSet: job.decisionSet,
    description: job.description,
    earlier: {
      id: after,
      fileName: job.fileName ?? after,
      hasOwnDecisions: job.decisionSet === undefined,
    },
  };
}
