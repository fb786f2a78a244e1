import { randomBytes, timingSafeEqual } from 'node:crypto';
import { z } from 'zod';
import { LinkScope } from '../api/access.ts';
import { Instant, Name } from '../api/common.ts';
import { inParallel } from '../in-parallel.ts';
import { JobId } from '../jobs/job.ts';
import type { ItemKey, Page, Table } from '../ports/table.ts';
import { allItems, Documents, type PageRequest, removePartition } from './documents.ts';
import { sha256 } from './hash.ts';

export const KeyGrant = z.object({
  role: z.literal('key'),
  tenant: Name,
  label: z.string().max(200),
  expiresAt: Instant.optional(),
});

const LinkGrant = z.object({ role: LinkScope, tenant: Name, jobId: JobId, expiresAt: Instant });

type Grant = z.output<typeof KeyGrant> | z.output<typeof LinkGrant>;

const STORED = { id: z.string(), hash: z.string(), createdAt: Instant };

const Credential = z.union([KeyGrant.extend(STORED), LinkGrant.extend(STORED)]);

export type Credential = z.output<typeof Credential>;

export const DEFAULT_TENANT = 'default';

export const CREDENTIAL_LISTS = {
  keys: 'keys',
  links: (jobId: string): string => `links#${jobId}`,
} as const;

/** API keys and link tokens. They are random and long, so one round of SHA-256 keeps them safe. */
export class Credentials {
  private readonly records: Documents<Credential>;

  constructor(private readonly table: Table) {
    this.records = new Documents(table, Credential);
  }

  /** The token is given only here. */
  async issue(
    grant: Grant,
    now: Date,
    token = newToken(grant),
  ): Promise<{ id: string; token: string }> {
    const id = idOf(token);
    const credential = { ...grant, id, hash: sha256(token), createdAt: now.toISOString() };
    // Listed first, so that no working token is ever missing from the list.
    await this.table.put([{ pk: listOf(grant), sk: id }]);
    await this.table.put([{ ...keyOf(id), data: credential }]);
    return { id, token };
  }

  async verify(token: string, now: Date): Promise<Credential | undefined> {
    const credential = await this.get(idOf(token));
    const genuine =
      credential && timingSafeEqual(Buffer.from(credential.hash), Buffer.from(sha256(token)));
    return genuine && !hasExpired(credential, now) ? credential : undefined;
  }

  async get(id: string): Promise<Credential | undefined> {
    return this.records.get(keyOf(id));
  }

  async page(list: string, request: PageRequest): Promise<Page<Credential>> {
    const { items, cursor } = await this.table.query({ ...request, pk: list });
    return { items: await this.resolve(items), cursor };
  }

  async all(list: string): Promise<Credential[]> {
    return this.resolve(await allItems(this.table, { pk: list }));
  }

  async revoke(credential: Credential): Promise<void> {
    await removePartition(this.table, keyOf(credential.id).pk);
    await this.table.remove([{ pk: listOf(credential), sk: credential.id }]);
  }

  /** Counts a use in this minute. A tenant's keys share one count; each link has its own. */
  async countUse(
    credential: Credential,
    use: 'requests' | 'jobs',
    minute: number,
  ): Promise<number> {
    const pk = credential.role === 'key' ? `usage#${credential.tenant}` : keyOf(credential.id).pk;
    return this.table.count({ pk, sk: use }, minute);
  }

  private async resolve(entries: readonly ItemKey[]): Promise<Credential[]> {
    const credentials = await inParallel(entries, 16, ({ sk }) => this.get(sk));
    return credentials.filter((credential) => credential !== undefined);
  }
}

export function hasExpired({ expiresAt }: Credential, now: Date): boolean {
  return expiresAt !== undefined && expiresAt <= now.toISOString();
}

function newToken({ role }: Grant): string {
  return `${role === 'key' ? 'gfk' : 'gfl'}_${randomBytes(32).toString('base64url')}`;
}

function idOf(token: string): string {
  return sha256(token).slice(0, 20);
}

function listOf(grant: Grant): string {
  return grant.role === 'key' ? CREDENTIAL_LISTS.keys : CREDENTIAL_LISTS.links(grant.jobId);
}

function keyOf(id: string): ItemKey {
  return { pk: `credential#${id}`, sk: 'credential' };
}
