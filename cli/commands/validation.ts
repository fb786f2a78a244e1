import type { Command } from 'commander';
import { type FailOnFlag, failOnFindings, failOnOption } from '../fail-on.ts';
import { print, printable, printJson } from '../terminal.ts';
import { addTreeCommand, loadOptions, loadTree, type TreeFlags } from '../tree-command.ts';

export function addValidationCommands(program: Command): void {
  addTreeCommand(program, 'validate <file>', {
    description: 'list what is wrong with a tree',
    examples: ['gedflow validate family.ged', 'gedflow validate family.ged --json --fail-on error'],
  })
    .option('--json', 'print findings.json')
    .addOption(failOnOption())
    .action(async (file: string, flags: TreeFlags & FailOnFlag & { json?: true }) => {
      const { validateTree } = await import('../../services/validate/validate.ts');
      const { options } = await loadOptions(flags);
      const result = validateTree(await loadTree(file, options), options);

      if (flags.json) {
        printJson(result);
      } else {
        for (const { line, severity, code, message } of result.findings) {
          print(printable(`${file}:${line}: ${severity} ${code} ${message}`));
        }
      }
      if (flags.failOn) failOnFindings(result.findings, flags.failOn);
    });
}
