import { JsonObject } from '../shared/api/common.ts';
import type { Lifecycle } from '../shared/lifecycle/context.ts';
import { openCollection } from '../shared/lifecycle/open-collection.ts';
import type { CollectionName } from '../shared/records/collections.ts';
import { type OptionsDocument, resolveOptions } from './options.ts';

/** The options and the decision set of an upload to a collection: its own options over the saved ones. */
export async function joinCollection(
  context: Lifecycle,
  name: CollectionName,
  written: unknown,
): Promise<{ options: OptionsDocument; decisionSet: string }> {
  const saved = resolveOptions(await context.collections.options(name)).document;
  const options = resolveOptions(written, saved).document;
  const { decisionSet } = await openCollection(context, name, JsonObject.parse(written));
  return { options, decisionSet };
}
