import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ResolvedOptions } from '../pipeline/options.ts';
import { namingFile } from '../shared/errors.ts';
import type { Tree } from '../shared/tree/tree.ts';
import { readInputFile, readJsonFile } from './files.ts';

/** The flags of every command that takes a tree. */
export interface TreeFlags {
  readonly options?: string;
  readonly today: string;
}

export interface CommandHelp {
  readonly description: string;
  /** Whole command lines. */
  readonly examples: readonly string[];
}

export function addCommand(program: Command, usage: string, help: CommandHelp): Command {
  const examples = help.examples.map((example) => `  ${example}`).join('\n');
  return program
    .command(usage)
    .description(help.description)
    .addHelpText('after', `\nExamples:\n${examples}`);
}

/** Adds a command that takes a tree, with `--options` and `--today`. */
export function addTreeCommand(program: Command, usage: string, help: CommandHelp): Command {
  const today = new Option('--today <YYYY-MM-DD>', 'the day that ages count from')
    .argParser(parseDay)
    .default(new Date().toISOString().slice(0, 10), 'today');
  return addCommand(program, usage, help)
    .option('--options <file>', 'a JSON options file')
    .addOption(today);
}

// Commands load what they need when they run, which keeps every other command's start quick.
export async function loadOptions({
  options: path,
}: Pick<TreeFlags, 'options'>): Promise<ResolvedOptions> {
  const { resolveOptions } = await import('../pipeline/options.ts');
  if (path === undefined) return resolveOptions({});
  const written = await readJsonFile(path);
  return namingFile(path, () => resolveOptions(written));
}

export async function loadTree(path: string): Promise<Tree> {
  const { readGedcom } = await import('../shared/gedcom/read.ts');
  const bytes = await readInputFile(path);
  return namingFile(path, () => readGedcom(bytes));
}

function parseDay(text: string): string {
  const day = new Date(text);
  if (Number.isNaN(day.getTime()) || day.toISOString().slice(0, 10) !== text) {
    throw new InvalidArgumentError('Give a real day, such as 2026-03-31.');
  }
  return text;
}
