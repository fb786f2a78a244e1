import { jobOptions, joinCollection } from '../../pipeline/service-options.ts';
import { type JsonObject, Name } from '../../shared/api/common.ts';
import { InputError } from '../../shared/errors.ts';
import { INBOX, OPTIONS_SUFFIX } from '../../shared/jobs/inbox.ts';
import { PATHS, storageKey } from '../../shared/jobs/paths.ts';
import { createJob, type NewJob } from '../../shared/lifecycle/create-job.ts';
import { markEnded } from '../../shared/lifecycle/transitions.ts';
import { parseJsonFile } from '../../shared/options/json-file.ts';
import { DEFAULT_TENANT } from '../../shared/records/credentials.ts';
import { attendJob } from './attend-job.ts';
import type { Intake } from './context.ts';

type Address = Pick<NewJob, 'tenant' | 'collection' | 'fileName'>;

/** Makes a job of a file in the inbox, and then takes the file out. */
export async function admitFromInbox(context: Intake, key: string): Promise<void> {
  if (key.endsWith(OPTIONS_SUFFIX) || key.endsWith('/')) return;
  const file = await context.store.describe(key);
  if (!file) return;

  const address = addressOf(key);
  const settings = await settingsFor(context, key, address).catch((error: unknown) => {
    if (error instanceof InputError) return error;
    throw error;
  });
  const job = await createJob(context, {
    ...(settings instanceof InputError
      ? { ...address, collection: undefined, options: {} }
      : { ...address, ...settings }),
    trigger: 'inbox',
    inboxKey: key,
    idempotency: { key: `inbox#${key}#${file.version}`, request: '' },
  });

  // Nobody waits for an answer here, so wrong options are reported as a failed job. Its file is
  // kept like any other, for a re-run.
  if (settings instanceof InputError) {
    await markEnded(context, job.id, {
      status: 'failed',
      error: { kind: 'input', message: settings.message },
    });
  }
  const taken = job.queued ?? (await context.store.copy(key, storageKey(job.id, PATHS.upload)));
  await attendJob(context, job.id);
  if (taken) await context.store.remove(key, file.version);
}

/** `inbox/FILE`, `inbox/TENANT/FILE` or `inbox/TENANT/COLLECTION/FILE`. */
function addressOf(key: string): Address {
  const folders = key.slice(INBOX.length).split('/');
  const fileName = folders.pop()!.slice(-255);
  const [tenant = DEFAULT_TENANT, collection] = folders;
  if (folders.length > 2 || !folders.every((name) => Name.safeParse(name).success)) {
    throw new InputError(
      'invalid-inbox-path',
      'The folders of an inbox file name no tenant and collection.',
    );
  }
  return { tenant, collection, fileName };
}

async function settingsFor(
  context: Intake,
  key: string,
  { tenant, collection: name, fileName }: Address,
): Promise<{ options: JsonObject; decisionSet?: string }> {
  const bytes = await context.store.get(key + OPTIONS_SUFFIX);
  const written = bytes ? parseJsonFile(bytes, fileName + OPTIONS_SUFFIX) : {};
  if (name === undefined) return { options: jobOptions(written) };
  return joinCollection(context, { tenant, name }, written);
}
