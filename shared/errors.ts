import type { Audit } from './results/protection.ts';

/** A fault in what the user supplied. The message names the cause; retrying cannot help. */
export class InputError extends Error {
  override readonly name = 'InputError';

  /** @param code A stable, readable name for programs, such as `not-gedcom`. */
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** Input that is sound but above a size limit. */
export class TooLargeError extends InputError {
  constructor(message: string) {
    super('too-large', message);
  }
}

/** The audit found protected people in what was to be published. Only `audit` names them. */
export class LeakError extends InputError {
  constructor(
    message: string,
    readonly audit: Audit,
  ) {
    super('audit-failed', message);
  }
}

/** A passing fault of storage or network. The state machine retries errors of this name. */
export class TransientError extends Error {
  override readonly name = 'TransientError';
}

/** Puts a file's name in front of the input errors that reading it gives. */
export async function namingFile<Value>(
  fileName: string,
  read: () => Value | Promise<Value>,
): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.code, `${fileName}: ${error.message}`);
  }
}

export function messageOf(error: unknown): string {
  return hasText(error, 'message') ? error.message : String(error);
}

export function errorNameOf(error: unknown): string {
  return hasText(error, 'name') ? error.name : 'Error';
}

/** The `code` of a Node system error, such as `ENOENT`. */
export function systemCodeOf(error: unknown): string | undefined {
  return hasText(error, 'code') ? error.code : undefined;
}

// Errors that cross a thread or a realm are no instances of this realm's Error.
function hasText<Key extends string>(value: unknown, key: Key): value is Record<Key, string> {
  return typeof value === 'object' && value !== null && typeof Reflect.get(value, key) === 'string';
}
