import type { Command } from 'commander';
import { print, printable, printJson } from '../terminal.ts';
import { addTreeCommand, loadOptions, loadTree, type TreeFlags } from '../tree-command.ts';

export function addDuplicateCommands(program: Command): void {
  addTreeCommand(program, 'dedupe <file>', {
    description: 'list the people who may be in a tree twice, or in two trees',
    examples: ['gedflow dedupe family.ged', 'gedflow dedupe family.ged --with cousin.ged --json'],
  })
    .option('--json', 'print duplicates.json')
    .option('--with <file>', 'a second tree to compare with')
    .action(async (file: string, flags: TreeFlags & { json?: true; with?: string }) => {
      const { findDuplicates } = await import('../../services/dedupe/search.ts');
      const { options } = await loadOptions(flags);
      const tree = await loadTree(file, options);
      const result = findDuplicates(
        flags.with === undefined ? [tree] : [tree, await loadTree(flags.with, options)],
        options,
      );

      if (flags.json) printJson(result);
      else
        for (const { a, b, score } of result.pairs)
          print(printable(`${score.toFixed(2)} ${a} ${b}`));
    });
}
