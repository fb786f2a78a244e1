/** Ids, names from the code, and numbers. Never a file name, an error's message or a file's text. */
export type LogFields = Readonly<Record<string, string | number | undefined>>;

export type Metric =
  'JobsSucceeded' | 'JobsCancelled' | 'JobsRejected' | 'JobsFaulted' | 'JobSeconds';

export interface Log {
  info(event: string, fields?: LogFields): void;
  /** Records the kind of an error and where it was thrown, without its message. */
  fault(event: string, error: unknown, fields?: LogFields): void;
  measure(metric: Metric, value: number): void;
}
