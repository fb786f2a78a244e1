import type { Command } from 'commander';
import { examplesOf } from '../../cli/flags/tree-command.ts';
import { createProgram } from '../../cli/program.ts';
import { code, markdownTable } from './markdown.ts';

const SHARED_FLAGS = ['--options', '--today'];

const INTRODUCTION = `# Command line

Made from the command's own help by \`npm run docs\`.

Data goes to standard output; progress and messages go to standard error. Every command that takes a
tree also takes \`--options FILE\` (see [Options](options.md)) and \`--today YYYY-MM-DD\`, the day that
ages and privacy limits count from.

| Exit status | Meaning |
| --- | --- |
| 0 | Done, whatever was found |
| 1 | \`--fail-on\` was given, and a finding is at least that grave |
| 2 | Bad usage, options or input |
| 3 | An internal fault; \`GEDFLOW_DEBUG=1\` shows the details |

An output is refused if it would replace a file that the command reads, another of its outputs, or a
read-only file. Only \`dismiss\` and \`dismissed\` change their decisions, and \`validate --json\` may renew
its baseline. Where \`--out\` names a file, \`-\` means standard output.

\`gedflow run\` lists the files that it wrote in \`summary.json\`, and the next run into that folder
replaces those and no others. The results are complete only if the \`status\` there is \`succeeded\`.
A run that fails keeps the files of the last one that succeeded, whose summary is then under
\`earlier\`; what the failed run left goes to \`failed/\`.

To start quickly, a command keeps its compiled code, and no data, in \`dist/cli/compiled/\` of the
package. It works without that folder, and where it may not write there.`;

/** Every command and subcommand, by the words that call it. */
export function commandsByName(parent = createProgram(), prefix = ''): [string, Command][] {
  return parent.commands.flatMap((command): [string, Command][] => [
    [prefix + command.name(), command],
    ...commandsByName(command, `${prefix}${command.name()} `),
  ]);
}

export function commandReference(): string {
  const sections = commandsByName().flatMap(([name, command]) => {
    const description = command.description();
    const examples = examplesOf(command);
    const flags = command.options
      .filter(({ long = '' }) => !SHARED_FLAGS.includes(long))
      .map((option) => [code(option.flags), command.createHelp().optionDescription(option)]);
    return [
      `## ${code(`gedflow ${name} ${command.usage().replace('[options]', '').trim()}`.trim())}`,
      `${description.charAt(0).toUpperCase()}${description.slice(1)}.`,
      ...(examples.length > 0 ? [['```sh', ...examples, '```'].join('\n')] : []),
      ...(flags.length > 0 ? [markdownTable(['Flag', 'Meaning'], flags)] : []),
    ];
  });
  return `${[INTRODUCTION, ...sections].join('\n\n')}\n`;
}
