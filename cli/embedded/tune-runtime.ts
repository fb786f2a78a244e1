import { setFlagsFromString } from 'node:v8';

/**
 * A stage runs much code once, so V8 spends more on inlining it than the inlined code saves: about
 * a quarter of a job's CPU time. This holds for the whole process, so the library leaves it alone.
 */
export function tuneRuntime(): void {
  setFlagsFromString('--no-turbo-inlining');
}
