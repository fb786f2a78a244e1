import { type Command, InvalidArgumentError, Option } from 'commander';
import { LIST_ORDERS } from '../../services/reduce/options/list-order.ts';
import { LOGGED_DATES } from '../../services/reduce/options/logged-dates.ts';
import type { AnonymizeFlags, ReduceFlags } from '../reducing/reduce-file.ts';
import { commaList } from '../flags/flag-values.ts';
import { addTreeCommand, type CommandHelp } from '../flags/tree-command.ts';

export function addReducingCommands(program: Command): void {
  addPrivacyCommand(program, 'reduce <file>', {
    description: 'write a part of a tree, with the living protected',
    examples: [
      'gedflow reduce family.ged --id I12 --ancestors --relatives siblings',
      'gedflow reduce family.ged --filter "surname = Fenwick and born < 1900" --dry-run',
      'gedflow reduce family.ged --preset deceased-only --explain I19',
    ],
  })
    .option('--filter <text>', 'the starting people, such as "surname = Fenwick"')
    .option('--id <ids>', 'the starting people by record id, with commas between them', commaList)
    .addOption(generationsOption('ancestors'))
    .addOption(generationsOption('descendants'))
    .option(
      '--relatives <groups>',
      'add partners, children, parents, siblings and others',
      commaList,
    )
    .option('--exclude <text>', 'a filter of people to leave out')
    .option('--drop <paths>', 'tags to leave out, such as NOTE,INDI.OCCU', commaList)
    .option('--keep <paths>', 'exceptions from --drop, such as EVEN[Military]', commaList)
    .addOption(
      new Option('--list [order]', 'print the selected people instead of writing them')
        .choices(LIST_ORDERS)
        .preset(LIST_ORDERS[0]),
    )
    .option('--list-tags', 'print the tag paths of the file that --drop can name')
    .action(async (file: string, flags: ReduceFlags) => {
      const { reduceFile } = await import('../reducing/reduce-file.ts');
      await reduceFile(file, flags);
    });

  addPrivacyCommand(program, 'anonymize <file>', {
    description: 'hide the living, or give everyone an invented name',
    examples: [
      'gedflow anonymize family.ged --out public.ged',
      'gedflow anonymize family.ged --pseudonyms --shift-dates --out bug-report.ged',
    ],
  })
    .alias('anonymise')
    .option('--pseudonyms', 'invent all names and places, and leave out all other text')
    .addOption(
      new Option('--seed <secret>', 'gives the same pseudonyms in every file').env('GEDFLOW_SEED'),
    )
    .addOption(
      new Option('--shift-dates [unit]', 'with pseudonyms, move all dates by a secret amount')
        .choices(['years', 'days'])
        .preset('years')
        .implies({ pseudonyms: true }),
    )
    .action(async (file: string, flags: AnonymizeFlags, command: Command) => {
      const { anonymizeFile } = await import('../reducing/reduce-file.ts');
      const isSeedGiven = command.getOptionValueSource('seed') === 'cli';
      await anonymizeFile(file, isSeedGiven ? { ...flags, pseudonyms: true } : flags);
    });
}

function addPrivacyCommand(program: Command, usage: string, help: CommandHelp): Command {
  return addTreeCommand(program, usage, help)
    .option(
      '--out <file>',
      'the file to write, as GEDZIP if it ends in .gdz; - for standard output (default: beside the input)',
    )
    .option('--preset <name>', 'who is protected: default, german, deceased-only or none')
    .option('--dry-run', 'print the counts of each step, and write nothing')
    .option('--explain <id>', 'say why a person is in, out or protected, and write nothing')
    .option('--log <file>', 'write who and what was withheld, and why, as JSON')
    .addOption(
      new Option(
        '--log-dates <which>',
        'the dates that the log lists: faulty ones (the default), or also free text',
      ).choices(LOGGED_DATES),
    )
    .option('--clear-media', 'delete the files in the media folder before copying media there');
}

function generationsOption(who: string): Option {
  return new Option(`--${who} [generations]`, `add their ${who}, by default all`)
    .preset('0')
    .argParser((text) => {
      if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a number of generations.');
      return Number(text);
    });
}
