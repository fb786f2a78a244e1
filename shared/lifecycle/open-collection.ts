import { ApiError, type JsonObject } from '../api/common.ts';
import type { CollectionName, CollectionRecord } from '../records/collections.ts';
import type { Lifecycle } from './context.ts';

/** Gives the named collection. The first upload to a name creates it, with that upload's options. */
export async function openCollection(
  context: Lifecycle,
  name: CollectionName,
  firstOptions: JsonObject,
): Promise<CollectionRecord> {
  const collection = await context.collections.ensure(name, firstOptions, context.now());
  if (collection.deleting) {
    throw new ApiError(
      409,
      'being-deleted',
      'A collection of this name is being deleted. Try again shortly.',
    );
  }
  return collection;
}
