import { rmSync } from 'node:fs';

const EXIT_ON_SIGNAL = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

const doomedFolders: string[] = [];
const stops: (() => Promise<void>)[] = [];

/** Has a folder removed when the process ends, even by a signal. */
export function removeAtEnd(folder: string): void {
  if (doomedFolders.push(folder) > 1) return;
  process.once('exit', () => {
    for (const doomed of doomedFolders) remove(doomed);
  });
  for (const [signal, status] of Object.entries(EXIT_ON_SIGNAL)) {
    process.on(signal, () => {
      void Promise.allSettled(stops.map((stop) => stop())).then(() => process.exit(status));
    });
  }
}

/** Writes that are under way can still add files. Node's own retries do not look for these. */
function remove(folder: string, attempts = 10): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch (error) {
    if (attempts === 1) throw error;
    remove(folder, attempts - 1);
  }
}

/** For threads, which would otherwise go on writing to a folder while it is being removed. */
export function stopOnSignal(stop: () => Promise<void>): void {
  stops.push(stop);
}
