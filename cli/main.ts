import { CommanderError } from 'commander';
import { InputError, LeakError, messageOf, systemCodeOf } from '../shared/errors.ts';
import { fileErrorOf } from './io/files.ts';
import { tellLeaks } from './io/leaks.ts';
import { tell } from './io/terminal.ts';
import { createProgram } from './program.ts';

const EXIT_BAD_INPUT = 2;
const EXIT_INTERNAL_FAULT = 3;

/** Runs the command of the command line, and says whether it did its work. */
export async function main(): Promise<boolean> {
  // A reader such as `head` may stop early. The work is still finished, and gives its exit status.
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error) => {
    if (systemCodeOf(error) === 'EPIPE') return;
    process.exit(exitStatusOf(fileErrorOf('write', 'to standard output', error)));
  });

  try {
    await createProgram().parseAsync();
    return true;
  } catch (error) {
    process.exitCode = exitStatusOf(error);
    return false;
  }
}

function exitStatusOf(error: unknown): number {
  // Commander has printed its own message or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  if (error instanceof LeakError) tellLeaks(error.audit);
  if (error instanceof InputError) {
    tell(`gedflow: ${error.message}`);
    return EXIT_BAD_INPUT;
  }
  tell(`gedflow: internal fault: ${messageOf(error)}`);
  if (process.env.GEDFLOW_DEBUG === undefined)
    tell('Set GEDFLOW_DEBUG=1 for the details, and please report it.');
  else console.error(error);
  return EXIT_INTERNAL_FAULT;
}
