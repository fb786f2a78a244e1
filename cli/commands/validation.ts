import { type Command, InvalidArgumentError, Option } from 'commander';
import { FORMAT_NAMES } from '../../services/validate/output/names.ts';
import { REPAIR_KINDS } from '../../services/validate/repair/kinds.ts';
import { LANGUAGES } from '../../shared/language/language.ts';
import { failOnOption } from '../flags/fail-on.ts';
import { commaList, wholeNumber } from '../flags/flag-values.ts';
import { addCommand, addTreeCommand } from '../flags/tree-command.ts';
import type { DismissedFlags, DismissFlags } from '../validation/dismiss.ts';
import type { FixFlags } from '../validation/fix.ts';
import type { RulesFlags } from '../validation/rules.ts';
import type { ValidateFlags } from '../validation/validate.ts';

export function addValidationCommands(program: Command): void {
  addTreeCommand(program, 'validate <file>', {
    description: 'list what is wrong with a tree',
    examples: [
      'gedflow validate family.ged',
      'gedflow validate family.ged --format xlsx --out findings.xlsx',
      'gedflow validate family.ged --json --out findings.json',
      'gedflow validate family.ged --baseline findings.json --fail-on error',
    ],
  })
    .addOption(new Option('--json', 'print findings.json').conflicts('format'))
    .addOption(
      new Option('--format <name>', 'the form of the output').choices([
        'text',
        'json',
        ...FORMAT_NAMES,
      ]),
    )
    .option('--out <file>', 'write to a file')
    .option('--all', 'list every finding of a repeated habit')
    .option(
      '--max <count>',
      'print at most this many lines of text; 0 for all',
      wholeNumber(0, 9999),
    )
    .option(
      '--only <findings>',
      'only these codes, severities, numbers or fingerprints, with commas',
      commaList,
    )
    .option('--decisions <file>', 'leave out findings marked as not an error')
    .option('--baseline <file>', 'list only what is new since an earlier findings.json')
    .addOption(failOnOption())
    .action(async (file: string, flags: ValidateFlags) =>
      (await import('../validation/validate.ts')).validate(file, flags),
    );

  addTreeCommand(program, 'fix <file>', {
    description: 'preview the safe repairs, or write a repaired copy',
    examples: [
      'gedflow fix family.ged',
      'gedflow fix family.ged --only back-links --out repaired.ged',
    ],
  })
    .option('--out <file>', 'write the repaired tree; without it nothing is written')
    .option(
      '--log <file>',
      'where the change log goes (default: beside --out, as NAME.changes.csv)',
    )
    .option('--only <repairs>', `with commas, from ${REPAIR_KINDS.join(', ')}`, parseRepairs)
    .option('--json', 'print the changes as JSON')
    .action(async (file: string, flags: FixFlags) =>
      (await import('../validation/fix.ts')).fix(file, flags),
    );

  addCommand(program, 'rules [code]', {
    description: 'list the checks, or explain one',
    examples: ['gedflow rules', 'gedflow rules old-mother --language de'],
  })
    .addOption(
      new Option('--language <code>', 'the language of the explanations')
        .choices(LANGUAGES)
        .default('en'),
    )
    .option('--json', 'print JSON')
    .addOption(
      new Option('--markdown', 'print the English rule reference').conflicts(['json', 'language']),
    )
    .action(async (code: string | undefined, flags: RulesFlags) =>
      (await import('../validation/rules.ts')).rules(code, flags),
    );

  addTreeCommand(program, 'dismiss <file> <findings...>', {
    description: 'mark findings as not an error, by line, code or fingerprint',
    examples: [
      'gedflow dismiss family.ged burial-before-death:67 --decisions decisions.json --note "As in the register"',
    ],
  })
    .requiredOption('--decisions <file>', 'the decisions to add to; made if it is missing')
    .addOption(
      new Option('--identify <scheme>', 'how people are recognised later')
        .choices(['uid', 'data', 'id'])
        .default('uid'),
    )
    .option('--note <text>', 'why it is not an error')
    .action(async (file: string, findings: string[], flags: DismissFlags) =>
      (await import('../validation/dismiss.ts')).dismiss(file, findings, flags),
    );

  addCommand(program, 'dismissed <decisions>', {
    description: 'list the findings marked as not an error, or take marks back',
    examples: [
      'gedflow dismissed decisions.json',
      'gedflow dismissed decisions.json --remove burial-before-death',
    ],
  })
    .option('--remove <which>', 'a fingerprint, a code, or all')
    .action(async (file: string, flags: DismissedFlags) =>
      (await import('../validation/dismiss.ts')).dismissed(file, flags),
    );
}

function parseRepairs(text: string): string[] {
  const unknown = commaList(text).find((name) => !REPAIR_KINDS.some((kind) => kind === name));
  if (unknown !== undefined)
    throw new InvalidArgumentError(`Choose from ${REPAIR_KINDS.join(', ')}.`);
  return commaList(text);
}
