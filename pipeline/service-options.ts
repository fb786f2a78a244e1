import { JsonObject } from '../shared/api/common.ts';
import { TooLargeError } from '../shared/errors.ts';
import type { Lifecycle } from '../shared/lifecycle/context.ts';
import { openCollection } from '../shared/lifecycle/open-collection.ts';
import { DEFAULT_INPUT } from '../shared/options/input-defaults.ts';
import type { CollectionName } from '../shared/records/collections.ts';
import { type OptionsDocument, resolveOptions } from './options.ts';

/**
 * Checks the options of a job on a service and applies their presets. The limits on input protect
 * the service from its callers, who may therefore lower them but not raise them.
 */
export function jobOptions(written: unknown, below?: OptionsDocument): OptionsDocument {
  const { document, options } = resolveOptions(written, below);
  for (const [name, most] of Object.entries(DEFAULT_INPUT.limits)) {
    if (options.input.limits[name as keyof typeof DEFAULT_INPUT.limits] > most) {
      throw new TooLargeError(`On a service, input.limits.${name} may be ${most} at most.`);
    }
  }
  return document;
}

/** The options and the decision set of an upload to a collection: its own options over the saved ones. */
export async function joinCollection(
  context: Lifecycle,
  name: CollectionName,
  written: unknown,
): Promise<{ options: OptionsDocument; decisionSet: string }> {
  const saved = jobOptions(await context.collections.options(name));
  const options = jobOptions(written, saved);
  const { decisionSet } = await openCollection(context, name, JsonObject.parse(written));
  return { options, decisionSet };
}
