import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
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

export function createProgram(): Command {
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
  return program;
}
