import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { ATTACHMENT_TYPE, attachmentNamed } from '../../shared/adapters/attachment.ts';
import type { FolderStore } from '../../shared/adapters/embedded/folder-store.ts';
import { ApiError, notFound } from '../../shared/api/common.ts';
import type { FinishedParts, Upload } from '../../shared/api/jobs.ts';
import { incompleteUpload, PART_BYTES, partSizesOf } from '../../shared/api/upload.ts';
import { TooLargeError } from '../../shared/errors.ts';
import type { DownloadRequest, Transfers, UploadRequest } from '../../shared/ports/transfers.ts';
import { formatCount } from '../../shared/text/count.ts';

export const STORAGE_PATH = '/storage';

type Permit =
  | { readonly to: 'put'; readonly key: string; readonly maxBytes: number; readonly part?: number }
  | { readonly to: 'join'; readonly key: string; readonly size: number }
  | { readonly to: 'get'; readonly key: string; readonly fileName: string };

export interface LocalTransfersSettings {
  readonly store: FolderStore;
  /** 32 bytes. */
  readonly secret: Uint8Array;
  readonly now: () => Date;
  /** Whether the key's job still waits for it. */
  readonly isAwaited: (key: string) => Promise<boolean>;
  /** Stands in for S3's event. */
  readonly onStored: (key: string) => Promise<void>;
}

const IV_BYTES = 12;
const TAG_BYTES = 16;
const PERMIT_SECONDS_FOR_PARTS = 86_400;

/** What S3's signed addresses do, for a folder. An address holds a sealed permit. */
export class LocalTransfers implements Transfers {
  constructor(private readonly settings: LocalTransfersSettings) {}

  offerUpload({ key, size, maxBytes, validSeconds, origin }: UploadRequest): Promise<Upload> {
    if (size === undefined || size <= PART_BYTES) {
      const url = this.addressOf(
        { to: 'put', key, maxBytes: size ?? maxBytes },
        validSeconds,
        origin,
      );
      return Promise.resolve({ method: 'PUT', url });
    }
    return Promise.resolve({
      method: 'PARTS',
      uploadId: this.seal({ to: 'join', key, size }, PERMIT_SECONDS_FOR_PARTS),
      partSize: PART_BYTES,
      urls: partSizesOf(size).map((bytes, part) =>
        this.addressOf({ to: 'put', key, maxBytes: bytes, part }, validSeconds, origin),
      ),
    });
  }

  async completeUpload(key: string, { uploadId }: FinishedParts): Promise<void> {
    const { store, onStored } = this.settings;
    const permit = this.open(uploadId);
    if (permit?.to !== 'join' || permit.key !== key) throw incompleteUpload();
    const sizes = partSizesOf(permit.size);
    for (const [part, size] of sizes.entries()) {
      if ((await store.describe(partKey(key, part)))?.size !== size) throw incompleteUpload();
    }

    async function* joined(): AsyncIterable<Uint8Array> {
      for (const part of sizes.keys()) yield* createReadStream(store.fileOf(partKey(key, part)));
    }
    await store.put(key, joined());
    await store.removeAll(partKey(key, ''));
    await onStored(key);
  }

  downloadUrl({ key, fileName, validSeconds, origin }: DownloadRequest): Promise<string> {
    return Promise.resolve(this.addressOf({ to: 'get', key, fileName }, validSeconds, origin));
  }

  /** Answers a request to one of the addresses made here. */
  async respond(request: Request, token: string): Promise<Response> {
    const permit = this.open(token);
    if (permit?.to === 'get' && ['GET', 'HEAD'].includes(request.method))
      return this.send(permit, request.method);
    if (permit?.to === 'put' && request.method === 'PUT') return this.receive(permit, request);
    throw new ApiError(
      403,
      'invalid-address',
      'This address has expired, or is not for this request.',
    );
  }

  private async send(
    { key, fileName }: Extract<Permit, { to: 'get' }>,
    method: string,
  ): Promise<Response> {
    const { store } = this.settings;
    const file = await store.describe(key);
    if (!file) throw notFound('artifact');
    const body = method === 'HEAD' ? null : Readable.toWeb(createReadStream(store.fileOf(key)));
    const headers = {
      'content-type': ATTACHMENT_TYPE,
      'content-disposition': attachmentNamed(fileName),
      'content-length': String(file.size),
    };
    return new Response(body, { headers });
  }

  private async receive(
    { key, maxBytes, part }: Extract<Permit, { to: 'put' }>,
    request: Request,
  ): Promise<Response> {
    const { store, isAwaited, onStored } = this.settings;
    const stored = part === undefined ? key : partKey(key, part);
    if (await isAwaited(key)) {
      await store.put(stored, limited(request, maxBytes));
      if (part === undefined) await onStored(key);
    }
    // A repeat after a lost answer finds its file there, and changes nothing.
    const file = await store.describe(stored);
    if (!file) throw new ApiError(409, 'job-ended', 'The job no longer waits for this file.');
    return new Response(null, { headers: { etag: `"${file.size}"` } });
  }

  private addressOf(permit: Permit, validSeconds: number, origin: string): string {
    return `${origin}${STORAGE_PATH}/${this.seal(permit, validSeconds)}`;
  }

  private seal(permit: Permit, validSeconds: number): string {
    const { secret, now } = this.settings;
    const iv = randomBytes(IV_BYTES);
    const cipher = createCipheriv('aes-256-gcm', secret, iv);
    const text = JSON.stringify({ permit, until: now().getTime() + validSeconds * 1000 });
    return Buffer.concat([iv, cipher.update(text), cipher.final(), cipher.getAuthTag()]).toString(
      'base64url',
    );
  }

  private open(token: string): Permit | undefined {
    const { secret, now } = this.settings;
    const bytes = Buffer.from(token, 'base64url');
    try {
      const decipher = createDecipheriv('aes-256-gcm', secret, bytes.subarray(0, IV_BYTES), {
        authTagLength: TAG_BYTES,
      });
      decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
      const text = Buffer.concat([
        decipher.update(bytes.subarray(IV_BYTES, -TAG_BYTES)),
        decipher.final(),
      ]);
      const { permit, until } = JSON.parse(text.toString()) as { permit: Permit; until: number };
      return until > now().getTime() ? permit : undefined;
    } catch {
      return undefined;
    }
  }
}

/** Beside the upload, so that the parts go when the job does. */
function partKey(key: string, part: number | ''): string {
  return `${key}.parts/${part}`;
}

async function* limited(request: Request, maxBytes: number): AsyncIterable<Uint8Array> {
  const refusal = new TooLargeError(`This upload may have ${formatCount(maxBytes)} bytes.`);
  if (Number(request.headers.get('content-length')) > maxBytes) throw refusal;
  let size = 0;
  for await (const chunk of (request.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > maxBytes) throw refusal;
    yield chunk;
  }
}
