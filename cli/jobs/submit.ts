import { openAsBlob } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename, join, parse } from 'node:path';
import { FolderStore } from '../../shared/adapters/embedded/folder-store.ts';
import { GedflowClient, type Submission } from '../../shared/api/client.ts';
import { ApiError, JsonObject } from '../../shared/api/common.ts';
import type { JobDetails } from '../../shared/api/jobs.ts';
import { InputError, messageOf, namingFile } from '../../shared/errors.ts';
import { inParallel } from '../../shared/in-parallel.ts';
import { STAGE_NAMES } from '../../shared/jobs/functions.ts';
import { PATHS } from '../../shared/jobs/paths.ts';
import { parseDocument } from '../../shared/options/parse-document.ts';
import { Findings } from '../../shared/results/findings.ts';
import { Summary } from '../../shared/results/summary.ts';
import { type FailOnFlag, failOnFindings } from '../flags/fail-on.ts';
import { noteInput } from '../io/clashes.ts';
import { explainFileError, readJsonFile } from '../io/files.ts';
import { readOptionsFile } from '../io/inputs.ts';
import { print, tell } from '../io/terminal.ts';
import { throwIfFailed } from './failure.ts';
import { isResultPath, type JobResults, ResultFolder } from './result-folder.ts';

export interface SubmitFlags extends FailOnFlag {
  readonly url: string;
  readonly out: string;
  readonly options?: string;
  readonly today?: string;
  readonly with?: string;
  readonly decisions?: string;
  readonly decisionSet?: string;
  readonly collection?: string;
  readonly wait: boolean;
}

const FILES_AT_ONCE = 4;

const CANCELLED = { kind: 'input', message: 'The job was cancelled.' } as const;

/** Runs each file on a service. One that fails does not stop the others. */
export async function submit(files: readonly string[], flags: SubmitFlags): Promise<void> {
  const client = await connect(flags);
  const shared = await sharedRequest(flags);
  const folders =
    files.length === 1 ? [flags.out] : folderNames(files).map((name) => join(flags.out, name));
  const blobs = await inParallel(files, 16, blobOf);

  // The versions of a collection are sent in the order given, so that the last is current.
  const faults = await inParallel(
    [...files.keys()],
    flags.collection === undefined ? FILES_AT_ONCE : 1,
    async (index) => {
      const fileName = basename(files[index]!);
      try {
        await submitOne(
          client,
          { ...shared, fileName, file: blobs[index]! },
          folders[index]!,
          flags,
        );
        return [];
      } catch (error) {
        const message = messageOf(error);
        const named = message.startsWith(`${fileName}: `) ? message : `${fileName}: ${message}`;
        if (files.length > 1) tell(named);
        return [
          error instanceof ApiError && error.status < 500
            ? new InputError(error.code, error.message)
            : error,
        ];
      }
    },
  ).then((lists) => lists.flat());

  if (faults.length === 0) return;
  if (files.length === 1) throw faults[0];
  const message = `${faults.length} of ${files.length} files failed.`;
  throw faults.every((fault) => fault instanceof InputError)
    ? new InputError('job-failed', message)
    : new Error(message);
}

async function connect({ url, wait, failOn }: SubmitFlags): Promise<GedflowClient> {
  if (failOn && !wait)
    throw new InputError(
      'invalid-flag',
      '--fail-on needs the results, so it cannot go with --no-wait.',
    );
  const token = process.env.GEDFLOW_API_KEY;
  if (!token) throw new InputError('no-key', 'Set GEDFLOW_API_KEY to a key of the service.');
  const client = new GedflowClient({ url, token });
  await client.call('getSession', {}).catch((error: unknown) => {
    const reason =
      error instanceof ApiError
        ? error.message
        : 'Nothing answers there. Is gedflow serve running?';
    throw new InputError('cannot-connect', `Cannot use ${url}. ${reason}`);
  });
  return client;
}

/** The service checks the options and decisions, since it may be of another version. */
async function sharedRequest(flags: SubmitFlags): Promise<Omit<Submission, 'file' | 'fileName'>> {
  const read = async (kind: 'options' | 'decisions'): Promise<JsonObject | undefined> => {
    const path = flags[kind];
    if (path === undefined) return undefined;
    const written = await (kind === 'options' ? readOptionsFile(path) : readJsonFile(path));
    return namingFile(path, () => parseDocument(JsonObject, written, kind));
  };
  const { today, decisionSet, collection } = flags;
  const second =
    flags.with === undefined
      ? {}
      : { secondFileName: basename(flags.with), secondFile: await blobOf(flags.with) };
  return {
    today,
    decisionSet,
    collection,
    options: await read('options'),
    decisions: await read('decisions'),
    ...second,
  };
}

async function submitOne(
  client: GedflowClient,
  submission: Submission,
  out: string,
  flags: SubmitFlags,
): Promise<void> {
  const say = (text: string): void => tell(`${submission.fileName}: ${text}`);
  const id = await client.submit(submission, {
    onProgress: (sent, total) =>
      say(sent < total ? `${Math.floor((100 * sent) / total)}% uploaded` : 'uploaded'),
  });
  print(id);
  if (!flags.wait) return;

  const shown = new Set<string>();
  const onUpdate = ({ stages }: JobDetails): void => {
    for (const stage of STAGE_NAMES.filter(
      (name) => stages[name].status === 'done' && !shown.has(name),
    )) {
      shown.add(stage);
      say(`✓ ${stage}`);
    }
  };
  const job = await client.waitFor(id, { onUpdate });
  const summary = await new ResultFolder(out).fill((scratch) =>
    download(client, job, new FolderStore(scratch)),
  );
  await throwIfFailed(summary, out);
  say(`results are in ${out}`);
  if (flags.failOn)
    failOnFindings(
      Findings.parse(await readJsonFile(join(out, PATHS.findings))).findings,
      flags.failOn,
    );
}

async function download(
  client: GedflowClient,
  { id, status, error, artifacts }: JobDetails,
  drafts: FolderStore,
): Promise<JobResults> {
  // A job that was cancelled or cut off has no summary of its own.
  const summary: Summary =
    status === 'succeeded'
      ? Summary.parse(await (await client.artifact(id, 'summary.json')).json())
      : { schemaVersion: 1, status: 'failed', error: error ?? CANCELLED, artifacts };
  if (!summary.artifacts.every(isResultPath))
    throw new Error('The service lists a result outside the result folder.');

  await inParallel(summary.artifacts, 8, async (path) => {
    const { body } = await client.artifact(id, path);
    await drafts.put(path, (body as AsyncIterable<Uint8Array> | null) ?? new Uint8Array());
  });
  return { summary, fileOf: (path) => drafts.fileOf(path) };
}

/** The file stays on disk. It is read from once first, since a blob's own errors name no cause. */
async function blobOf(path: string): Promise<Blob> {
  noteInput(path);
  const file = await open(path).catch(explainFileError('read', path));
  await file
    .read(new Uint8Array(1), 0, 1, 0)
    .catch(explainFileError('read', path))
    .finally(() => file.close());
  return openAsBlob(path);
}

function folderNames(files: readonly string[]): string[] {
  const taken = new Set<string>();
  return files.map((file) => {
    const stem = parse(file).name.replace(/^\.+/, '') || 'tree';
    let name = stem;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}`;
    taken.add(name.toLowerCase());
    return name;
  });
}
