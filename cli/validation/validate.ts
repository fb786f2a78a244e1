import { findingLines } from '../../services/validate/output/lines.ts';
import type { FormatName } from '../../services/validate/output/names.ts';
import type { Run } from '../../services/validate/output/run.ts';
import { RULES } from '../../services/validate/rules/index.ts';
import { validateTree } from '../../services/validate/validate.ts';
import { InputError, namingFile } from '../../shared/errors.ts';
import { compareFindings } from '../../shared/results/compare-findings.ts';
import type { Finding, Findings } from '../../shared/results/findings.ts';
import { SEVERITIES } from '../../shared/results/severity.ts';
import { counted, formatCount } from '../../shared/text/count.ts';
import { printable } from '../../shared/text/printable.ts';
import { type FailOnFlag, failOnFindings } from '../flags/fail-on.ts';
import { identityOf, refuseClashes } from '../io/clashes.ts';
import { readJsonFile, STANDARD_OUTPUT, writeOutputFile } from '../io/files.ts';
import { tell } from '../io/terminal.ts';
import type { TreeFlags } from '../flags/tree-command.ts';
import { loadDecisions, loadOptions, loadTree } from '../io/inputs.ts';

export interface ValidateFlags extends TreeFlags, FailOnFlag {
  readonly json?: true;
  readonly format?: 'text' | 'json' | FormatName;
  readonly out?: string;
  readonly all?: true;
  readonly max?: number;
  readonly only?: readonly string[];
  readonly decisions?: string;
  readonly baseline?: string;
}

export async function validate(file: string, flags: ValidateFlags): Promise<void> {
  const format = flags.json ? 'json' : (flags.format ?? 'text');
  const { out = STANDARD_OUTPUT, baseline } = flags;
  if (out === STANDARD_OUTPUT && format === 'xlsx' && process.stdout.isTTY)
    throw new InputError('needs-out', 'A workbook needs --out FILE.');

  const { options } = await loadOptions(flags);
  const notErrors =
    flags.decisions === undefined ? [] : (await loadDecisions(flags.decisions)).notErrors;
  const earlier = baseline === undefined ? undefined : await readBaseline(baseline);
  const tree = await loadTree(file, options);
  const renewsBaseline =
    format === 'json' && baseline !== undefined && identityOf(baseline) === identityOf(out);
  if (!renewsBaseline) refuseClashes([out]);

  const { result: whole, genealogy } = await namingFile(file, () =>
    validateTree(tree, { options, today: flags.today, notErrors }),
  );

  const changes = earlier && compareFindings(earlier, whole.findings, whole.rules);
  const findings = selected(changes?.new ?? whole.findings, flags.only);
  const run = {
    result: narrowed(whole, findings),
    genealogy,
    options,
    today: flags.today,
    fileName: file,
    seconds: process.uptime(),
  };

  const output =
    format === 'json'
      ? `${JSON.stringify({ ...run.result, fixed: changes?.fixed, unchanged: changes?.unchanged }, undefined, 2)}\n`
      : format === 'text'
        ? textOf(run, flags)
        : await (
            await import('../../services/validate/output/formats.ts')
          ).FORMATS[format].write(run);
  await writeOutputFile(out, output);

  if (format === 'text' || out !== STANDARD_OUTPUT) tell(summaryOf(run.result));
  if (whole.omitted !== undefined) {
    tell(
      `${counted(whole.omitted, 'more finding')} not listed. Raise validate.maxFindings to see all.`,
    );
  }
  if (changes) {
    tell(
      `Since the baseline: ${formatCount(changes.new.length)} new, ${formatCount(changes.fixed.length)} fixed, ${formatCount(changes.unchanged.length)} unchanged.`,
    );
  }
  if (flags.failOn) failOnFindings(findings, flags.failOn);
}

/** The output of a run against a baseline serves as the next baseline, with its unchanged findings. */
async function readBaseline(path: string): Promise<Finding[]> {
  const { Finding, Findings } = await import('../../shared/results/findings.ts');
  const earlier = Findings.extend({ unchanged: Finding.array().default([]) }).safeParse(
    await readJsonFile(path),
  );
  if (earlier.success) return earlier.data.findings.concat(earlier.data.unchanged);
  throw new InputError(
    'invalid-baseline',
    `${path} is not a findings.json. Make one with gedflow validate --json.`,
  );
}

function selected(findings: Finding[], only: readonly string[] | undefined): Finding[] {
  if (only === undefined) return findings;
  const words = [...SEVERITIES, ...RULES.map(({ code }) => code)];
  const unknown = only.find((item) => !words.includes(item) && !/^(\d+|[\da-f]{16})$/.test(item));
  if (unknown !== undefined)
    throw new InputError('unknown-rule', `No rule has the code ${unknown}. See gedflow rules.`);

  const wanted = new Set(only);
  return findings.filter(({ code, severity, number, fingerprint }) =>
    [code, severity, String(number), fingerprint].some((name) => wanted.has(name)),
  );
}

/** A result with some of its findings, and the groups and rules of these. */
function narrowed(whole: Findings, findings: Finding[]): Findings {
  if (findings === whole.findings) return whole;
  const counts = new Map<string | undefined, number>();
  for (const key of findings.flatMap(({ code, group }) => [code, group]))
    counts.set(key, (counts.get(key) ?? 0) + 1);
  return {
    ...whole,
    findings,
    groups: whole.groups.filter(({ id }) => counts.has(id)),
    rules: whole.rules
      .map((rule) => ({ ...rule, count: counts.get(rule.code) ?? 0 }))
      .filter(({ count }) => count > 0),
  };
}

function textOf({ result, fileName }: Run, { all, only, max = 0 }: ValidateFlags): string {
  const lines = findingLines(result, fileName, all === true || only !== undefined);
  return (max === 0 ? lines : lines.slice(0, max)).map((line) => `${printable(line)}\n`).join('');
}

function summaryOf({ findings, dismissed }: Findings): string {
  const [errors = 0, warnings = 0, notes = 0] = SEVERITIES.map(
    (name) => findings.filter(({ severity }) => severity === name).length,
  );
  const counts = `${counted(errors, 'error')}, ${counted(warnings, 'warning')}, ${counted(notes, 'note')}`;
  return `${findings.length === 0 ? 'No findings' : counts}${dismissed > 0 ? `; ${formatCount(dismissed)} marked as not an error` : ''}.`;
}
