import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { InputError, messageOf, systemCodeOf } from '../shared/errors.ts';
import { addDuplicateCommands } from './commands/duplicates.ts';
import { addKeysCommand } from './commands/keys.ts';
import { addReadingCommands } from './commands/reading.ts';
import { addReducingCommands } from './commands/reducing.ts';
import { addRenderCommand } from './commands/render.ts';
import { addRunCommand } from './commands/run.ts';
import { addServeCommand } from './commands/serve.ts';
import { addSubmitCommand } from './commands/submit.ts';
import { addTidyingCommands } from './commands/tidying.ts';
import { addValidationCommands } from './commands/validation.ts';
import { tell } from './terminal.ts';

const EXIT_BAD_INPUT = 2;
const EXIT_INTERNAL_FAULT = 3;

const program = new Command('gedflow')
  .description(manifest.description)
  .version(manifest.version)
  .exitOverride();

addRunCommand(program);

addReadingCommands(program);

addValidationCommands(program);

addTidyingCommands(program);

addDuplicateCommands(program);

addReducingCommands(program);

addRenderCommand(program);

addServeCommand(program);

addSubmitCommand(program);

addKeysCommand(program);

// A reader such as `head` may stop early; that is no fault.
process.stdout.on('error', (error) => {
  process.exit(systemCodeOf(error) === 'EPIPE' ? 0 : exitStatusOf(error));
});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = exitStatusOf(error);
}

function exitStatusOf(error: unknown): number {
  // Commander has printed its own message or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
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
