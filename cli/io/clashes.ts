import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../shared/errors.ts';

// Noted as they are read, so that no command can forget one, such as a table that the options name.
const inputs = new Set<string | undefined>();

export function noteInput(path: string): void {
  inputs.add(identityOf(path));
}

/**
 * Refuses outputs that lead to each other or to a file that has been read, so a command calls this
 * after its last read and before its first write. Paths that were not given are passed over.
 */
export function refuseClashes(outputs: Iterable<string | undefined>): void {
  const taken = new Set<string>();
  for (const output of outputs) {
    const identity = output === undefined ? undefined : identityOf(output);
    if (identity === undefined) continue;
    if (inputs.has(identity)) {
      throw new InputError(
        'overwrites-input',
        `${output} is the file being read. Choose another name.`,
      );
    }
    if (taken.has(identity)) {
      throw new InputError(
        'would-overwrite',
        `${output} is an input or another result. Name a new file.`,
      );
    }
    taken.add(identity);
  }
}

/** The same for every path to a file, whatever its links. Pipes and devices lose nothing, and have none. */
export function identityOf(path: string): string | undefined {
  try {
    const found = statSync(path, { bigint: true, throwIfNoEntry: false });
    if (!found) return join(realpathSync(dirname(path)), basename(path));
    return found.isFile() ? `${found.dev}:${found.ino}` : undefined;
  } catch {
    // Reading or writing will say what is wrong with the path.
    return resolve(path);
  }
}
