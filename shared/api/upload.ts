import { inParallel } from '../in-parallel.ts';
import { ApiError } from './common.ts';
import type { FinishedParts, Upload } from './jobs.ts';
import { retrying } from './retrying.ts';

/** Files above this size are uploaded in parts of this size. S3 wants at least 5 MiB a part. */
export const PART_BYTES = 16 * 1024 * 1024;

const PARTS_AT_ONCE = 4;

export function partSizesOf(size: number): number[] {
  return Array.from({ length: Math.ceil(size / PART_BYTES) }, (_, index) =>
    Math.min(PART_BYTES, size - index * PART_BYTES),
  );
}

export function incompleteUpload(): ApiError {
  return new ApiError(
    400,
    'incomplete-upload',
    'The parts do not make up the file. Send each part, and give its ETag.',
  );
}

interface Sender {
  readonly fetch: typeof fetch;
  readonly signal?: AbortSignal;
  readonly onSent: (bytes: number) => void;
}

/** Sends a file as the service asked. Gives what completes the upload, if it went in parts. */
export async function sendToStorage(
  upload: Upload,
  file: Blob,
  { fetch, signal, onSent }: Sender,
): Promise<FinishedParts | undefined> {
  const send = async (
    url: string,
    method: string,
    body: Blob | FormData,
    bytes: number,
  ): Promise<string> => {
    const response = await retrying(() => fetch(url, { method, body, signal }), signal);
    await response.arrayBuffer();
    if (!response.ok) {
      throw new ApiError(
        response.status,
        'upload-refused',
        `Storage refused the upload with status ${response.status}.`,
      );
    }
    onSent(bytes);
    return response.headers.get('etag') ?? '';
  };

  switch (upload.method) {
    case 'PUT':
      await send(upload.url, 'PUT', file, file.size);
      return undefined;
    case 'POST': {
      const form = new FormData();
      for (const [name, value] of Object.entries(upload.fields)) form.set(name, value);
      form.set('file', file, 'tree');
      await send(upload.url, 'POST', form, file.size);
      return undefined;
    }
    case 'PARTS': {
      const etags = await inParallel([...upload.urls.entries()], PARTS_AT_ONCE, ([index, url]) => {
        const part = file.slice(index * upload.partSize, (index + 1) * upload.partSize);
        return send(url, 'PUT', part, part.size);
      });
      return { uploadId: upload.uploadId, etags };
    }
  }
}
