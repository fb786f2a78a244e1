import { Problem } from '../../shared/api/common.ts';
import { errorNameOf, InputError, messageOf } from '../../shared/errors.ts';
import type { Table } from '../../shared/ports/table.ts';
import { Credentials } from '../../shared/records/credentials.ts';
import { DataFolder, type Running } from './data-folder.ts';
import { handleKeyRequest, KEY_REQUEST_PATH, type KeyLine, KeyRequest } from './key-requests.ts';

export interface KeyStore {
  readonly data: string;
  readonly table?: string;
}

export async function askKeyStore(
  { data, table }: KeyStore,
  request: KeyRequest,
): Promise<KeyLine[]> {
  const [fault] = KeyRequest.safeParse(request).error?.issues ?? [];
  if (fault) throw new InputError('invalid-flag', `--${fault.path.join('.')}: ${fault.message}.`);
  if (table !== undefined) return askAws(table, request);

  const folder = new DataFolder(data);
  if (request.action !== 'create' && !(await folder.exists())) {
    throw new InputError('cannot-read', `There is no data folder ${data}. Name it with --data.`);
  }
  try {
    return await askTable((await folder.open()).table, request);
  } catch (error) {
    // Only one process can have the table open, so the one that has it is asked.
    const inUse = error instanceof InputError && error.code === 'data-in-use';
    const running = inUse ? await folder.running() : undefined;
    if (!running) throw error;
    return askService(running, request);
  }
}

async function askTable(table: Table, request: KeyRequest): Promise<KeyLine[]> {
  return handleKeyRequest(new Credentials(table), request, new Date());
}

async function askAws(name: string, request: KeyRequest): Promise<KeyLine[]> {
  const { deployedTable } = await import('../../shared/adapters/aws/deployed-table.ts');
  try {
    return await askTable(deployedTable(name), request);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      'cannot-reach-table',
      `Cannot use the table ${name}: ${errorNameOf(error)}: ${messageOf(error)}`,
    );
  }
}

async function askService({ url, token }: Running, request: KeyRequest): Promise<KeyLine[]> {
  const response = await fetch(url + KEY_REQUEST_PATH, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}` },
    body: JSON.stringify(request),
  });
  if (response.ok) return (await response.json()) as KeyLine[];
  const { code, detail } = Problem.parse(await response.json());
  throw new InputError(code, detail);
}
