import { printable } from '../../shared/text/printable.ts';

/** Data, for pipes. */
export function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, undefined, 2));
}

/** Progress and messages, for people. */
export function tell(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}
