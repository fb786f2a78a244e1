import { z } from 'zod';
import { CollectionSummary } from '../api/collections.ts';
import { JsonObject, Name } from '../api/common.ts';
import { JobId } from '../jobs/job.ts';
import type { ItemKey, Page, Table } from '../ports/table.ts';
import { Documents, type PageRequest } from './documents.ts';

export const CollectionRecord = CollectionSummary.extend({
  tenant: Name,
  /** The job that received the current version. If it failed, `currentVersion` is a re-run of it. */
  upload: JobId.optional(),
  deleting: z.literal(true).optional(),
});

export type CollectionRecord = z.output<typeof CollectionRecord>;

export type CollectionName = Pick<CollectionRecord, 'tenant' | 'name'>;

export class Collections {
  private readonly records: Documents<CollectionRecord>;
  // An item of their own, since alias tables make them large and every run rewrites the record.
  private readonly savedOptions: Documents<JsonObject>;

  constructor(private readonly table: Table) {
    this.records = new Documents(table, CollectionRecord);
    this.savedOptions = new Documents(table, JsonObject);
  }

  async get(collection: CollectionName): Promise<CollectionRecord | undefined> {
    return this.records.get(keyOf(collection));
  }

  /** Gives the collection of that name, which starts with these options if it is new. */
  async ensure(
    { tenant, name }: CollectionName,
    options: JsonObject,
    now: Date,
  ): Promise<CollectionRecord> {
    const existing = await this.get({ tenant, name });
    if (existing) return existing;
    await this.savedOptions.create(optionsKeyOf({ tenant, name }), options);
    const fresh = { tenant, name, title: name, decisionSet: name, createdAt: now.toISOString() };
    return this.records.create(keyOf(fresh), fresh);
  }

  async update(
    collection: CollectionName,
    change: (record: CollectionRecord) => CollectionRecord,
  ): Promise<CollectionRecord | undefined> {
    return this.records.update(keyOf(collection), change);
  }

  async options(collection: CollectionName): Promise<JsonObject> {
    return (await this.savedOptions.get(optionsKeyOf(collection))) ?? {};
  }

  async saveOptions(collection: CollectionName, options: JsonObject): Promise<void> {
    await this.table.put([{ ...optionsKeyOf(collection), data: options }]);
  }

  async page(tenant: string, request: PageRequest): Promise<Page<CollectionRecord>> {
    return this.records.page({ ...request, pk: partitionOf(tenant) });
  }

  async all(tenant: string): Promise<CollectionRecord[]> {
    return this.records.all(partitionOf(tenant));
  }

  async remove(collection: CollectionName): Promise<void> {
    await this.table.remove([optionsKeyOf(collection)]);
    await this.table.remove([keyOf(collection)]);
  }
}

/** A collection needs these two jobs for its next run, so they do not expire. */
export function keeps(collection: CollectionRecord | undefined, jobId: string): boolean {
  return collection?.currentVersion === jobId || collection?.lastRun === jobId;
}

function partitionOf(tenant: string): string {
  return `collections#${tenant}`;
}

function keyOf({ tenant, name }: CollectionName): ItemKey {
  return { pk: partitionOf(tenant), sk: name };
}

function optionsKeyOf({ tenant, name }: CollectionName): ItemKey {
  return { pk: `collection-options#${tenant}`, sk: name };
}
