import { ApiError, Problem } from './common.ts';
import { isFinal, type JobDetails, type JobRequest, type UploadSlot, type Upload } from './jobs.ts';
import type { Route } from './route.ts';
import { type RouteInput, type RouteName, type RouteResponse, ROUTES } from './routes.ts';
import { pause, retrying } from './retrying.ts';
import { sendToStorage } from './upload.ts';

export interface ClientSettings {
  /** The service's origin, such as `http://127.0.0.1:8080`. */
  readonly url: string;
  /** An API key or a link's token. */
  readonly token: string;
  readonly fetch?: typeof fetch;
}

export interface CallOptions {
  readonly signal?: AbortSignal;
  /** For routes that create a job. By default each call has its own, which its retries share. */
  readonly idempotencyKey?: string;
}

export interface Submission extends Omit<JobRequest, 'size' | 'secondSize'> {
  readonly file: Blob;
  /** Needs `secondFileName`. */
  readonly secondFile?: Blob;
}

export interface SubmitOptions extends CallOptions {
  /** Told the job's id before the files are sent. */
  readonly onCreated?: (id: string) => void;
  readonly onProgress?: (sentBytes: number, totalBytes: number) => void;
}

interface AnyInput extends CallOptions {
  readonly params?: Record<string, string>;
  readonly query?: Record<string, string | number | undefined>;
  readonly body?: unknown;
}

const LONGEST_POLL_MS = 2000;

/** The API for browsers and Node. Passing faults are retried; other answers throw an `ApiError`. */
export class GedflowClient {
  private readonly fetch: typeof fetch;

  constructor(private readonly settings: ClientSettings) {
    this.fetch = settings.fetch ?? ((input, init) => fetch(input, init));
  }

  /** Calls any route by its name in `ROUTES`. */
  async call<Name extends Exclude<RouteName, 'getArtifact'>>(
    name: Name,
    input: RouteInput<Name> & CallOptions,
  ): Promise<RouteResponse<Name>> {
    const response = await this.request(ROUTES[name], input);
    // Not checked against the schema, so that an older client works with a newer service.
    return (response.status === 204 ? undefined : await response.json()) as RouteResponse<Name>;
  }

  /** Creates a job and uploads its files, which starts it. Gives the job's id. */
  async submit(
    { file, secondFile, ...request }: Submission,
    { onCreated, onProgress, ...options }: SubmitOptions = {},
  ): Promise<string> {
    const body = { ...request, size: file.size, secondSize: secondFile?.size };
    const { id, upload, secondUpload } = await this.call('createJob', { body, ...options });

    onCreated?.(id);

    const { signal } = options;
    const total = file.size + (secondFile?.size ?? 0);
    let sent = 0;
    const onSent = (bytes: number): void => onProgress?.((sent += bytes), total);
    const send = async (slot: UploadSlot, offer: Upload, blob: Blob): Promise<void> => {
      const parts = await sendToStorage(offer, blob, { fetch: this.fetch, signal, onSent });
      if (parts) await this.call('completeUpload', { params: { id, slot }, body: parts, signal });
    };
    if (secondUpload && secondFile) await send('second-tree', secondUpload, secondFile);
    if (upload) await send('tree', upload, file);
    return id;
  }

  /** Follows a job until it has ended, in whichever way. */
  async waitFor(
    id: string,
    { onUpdate, signal }: { onUpdate?: (job: JobDetails) => void; signal?: AbortSignal } = {},
  ): Promise<JobDetails> {
    for (let waitMs = 100; ; waitMs = Math.min(waitMs * 1.2, LONGEST_POLL_MS)) {
      const job = await this.call('getJob', { params: { id }, signal });
      onUpdate?.(job);
      if (isFinal(job.status)) return job;
      await pause(waitMs, signal);
    }
  }

  /** Fetches an artifact, such as `private/findings.json` or `work/tree.bin`. */
  async artifact(id: string, path: string, { signal }: CallOptions = {}): Promise<Response> {
    // In two steps, so that no redirect can carry the token to storage.
    const { url } = await this.call('getDownload', { params: { id, path }, signal });
    const response = await retrying(() => this.fetch(url, { signal }), signal);
    if (!response.ok) throw await errorOf(response);
    return response;
  }

  private async request(route: Route, input: AnyInput): Promise<Response> {
    const headers = new Headers({ authorization: `Bearer ${this.settings.token}` });
    if (route.createsJob)
      headers.set('idempotency-key', input.idempotencyKey ?? crypto.randomUUID());
    let body;
    if (route.body !== undefined) {
      const raw = route.body === 'bytes';
      headers.set('content-type', raw ? 'application/octet-stream' : 'application/json');
      body = raw ? (input.body as Uint8Array<ArrayBuffer>) : JSON.stringify(input.body);
    }

    const url = this.settings.url.replace(/\/$/, '') + addressOf(route, input);
    const init = { method: route.method, headers, body, signal: input.signal };
    const response = await retrying(() => this.fetch(url, init), input.signal);
    if (!response.ok) throw await errorOf(response);
    return response;
  }
}

function addressOf({ path }: Route, { params = {}, query = {} }: AnyInput): string {
  const filled = path.replace(/\{(\w+)\}/g, (_match, name: string) => {
    const value = params[name] ?? '';
    return (name === 'path' ? value.split('/') : [value]).map(encodeURIComponent).join('/');
  });
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined) search.set(name, String(value));
  }
  return search.size > 0 ? `${filled}?${search.toString()}` : filled;
}

async function errorOf(response: Response): Promise<ApiError> {
  const problem = Problem.safeParse(await response.json().catch(() => undefined)).data;
  return new ApiError(
    response.status,
    problem?.code ?? 'unexpected-answer',
    problem?.detail ?? `The service answered with status ${response.status}.`,
  );
}
