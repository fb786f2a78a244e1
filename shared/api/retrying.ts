const ATTEMPTS = 5;
const FIRST_WAIT_MS = 250;
const PASSING_STATUSES = new Set([429, 500, 502, 503, 504]);

/** Repeats a request that failed on the way or met a busy service. It must be safe to repeat. */
export async function retrying(
  send: () => Promise<Response>,
  signal?: AbortSignal,
): Promise<Response> {
  for (let attempt = 1; attempt < ATTEMPTS; attempt++) {
    const response = await send().catch(() => undefined);
    if (response && !PASSING_STATUSES.has(response.status)) return response;
    await response?.body?.cancel();
    const askedMs = Number(response?.headers.get('retry-after')) * 1000;
    await pause(askedMs > 0 ? askedMs : FIRST_WAIT_MS * 2 ** (attempt - 1), signal);
  }
  return send();
}

export async function pause(ms: number, signal?: AbortSignal): Promise<void> {
  signal?.throwIfAborted();
  await new Promise<void>((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', wake);
      resolve();
    };
    const timer = setTimeout(wake, ms);
    signal?.addEventListener('abort', wake);
  });
  signal?.throwIfAborted();
}
