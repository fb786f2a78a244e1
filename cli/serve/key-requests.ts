import { z } from 'zod';
import { InputError } from '../../shared/errors.ts';
import { CREDENTIAL_LISTS, type Credentials, KeyGrant } from '../../shared/records/credentials.ts';

/** Where a running service takes these requests from `gedflow keys`. */
export const KEY_REQUEST_PATH = '/operator/keys';

export const KeyRequest = z.discriminatedUnion('action', [
  KeyGrant.omit({ role: true }).extend({ action: z.literal('create') }),
  z.object({ action: z.literal('list'), tenant: z.string().optional() }),
  z.object({ action: z.literal('revoke'), id: z.string() }),
]);

export type KeyRequest = z.output<typeof KeyRequest>;

export interface KeyLine {
  readonly id: string;
  readonly tenant: string;
  readonly label: string;
  readonly createdAt: string;
  readonly expiresAt?: string;
  /** Only when the key has just been made. */
  readonly token?: string;
}

/** Gives the keys that were made, found or revoked. */
export async function handleKeyRequest(
  credentials: Credentials,
  request: KeyRequest,
  now: Date,
): Promise<KeyLine[]> {
  if (request.action === 'create') {
    const { tenant, label, expiresAt } = request;
    const issued = await credentials.issue({ role: 'key', tenant, label, expiresAt }, now);
    return [{ ...issued, tenant, label, expiresAt, createdAt: now.toISOString() }];
  }

  const keys = (await credentials.all(CREDENTIAL_LISTS.keys))
    .filter((key) => key.role === 'key')
    .filter((key) =>
      request.action === 'revoke'
        ? key.id === request.id
        : key.tenant === (request.tenant ?? key.tenant),
    )
    .sort((a, b) => a.createdAt.localeCompare(b.createdAt));
  if (request.action === 'revoke') {
    if (!keys[0])
      throw new InputError(
        'unknown-key',
        `No key has the id ${request.id}. See gedflow keys list.`,
      );
    await credentials.revoke(keys[0]);
  }
  return keys.map(({ id, tenant, label, createdAt, expiresAt }) => ({
    id,
    tenant,
    label,
    createdAt,
    expiresAt,
  }));
}
