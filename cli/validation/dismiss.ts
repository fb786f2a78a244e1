import { existsSync } from 'node:fs';
import { validateTree } from '../../services/validate/validate.ts';
import { Decisions } from '../../shared/decisions/decisions.ts';
import { notAnError } from '../../shared/decisions/dismissals.ts';
import { InputError } from '../../shared/errors.ts';
import type { IdentityScheme } from '../../shared/people/identity.ts';
import { counted } from '../../shared/text/count.ts';
import { printable } from '../../shared/text/printable.ts';
import { writeOutputFile } from '../io/files.ts';
import { print, tell } from '../io/terminal.ts';
import type { TreeFlags } from '../flags/tree-command.ts';
import { loadDecisions, loadOptions, loadTree } from '../io/inputs.ts';

export interface DismissFlags extends TreeFlags {
  readonly decisions: string;
  readonly identify: IdentityScheme;
  readonly note?: string;
}

export interface DismissedFlags {
  readonly remove?: string;
}

async function writeDecisions(path: string, decisions: Decisions): Promise<void> {
  await writeOutputFile(path, `${JSON.stringify(decisions, undefined, 2)}\n`);
}

/** @param names Each a fingerprint, a code, a line, or `code:line`. */
export async function dismiss(
  file: string,
  names: readonly string[],
  flags: DismissFlags,
): Promise<void> {
  const decisions = existsSync(flags.decisions)
    ? await loadDecisions(flags.decisions)
    : Decisions.parse({});
  const { options } = await loadOptions(flags);
  const tree = await loadTree(file, options);
  const { result, genealogy } = validateTree(tree, {
    options,
    today: flags.today,
    notErrors: decisions.notErrors,
  });

  const chosen = names.flatMap((name) => {
    const found = result.findings.filter(({ fingerprint, code, line }) =>
      [fingerprint, code, `${line}`, `${code}:${line}`].includes(name),
    );
    if (found.length === 0)
      throw new InputError('unknown-finding', `${file} has no open finding ${name}.`);
    return found;
  });
  const added = [...new Set(chosen)].map((finding) => ({
    ...notAnError(finding, genealogy, flags.identify),
    note: flags.note,
  }));

  await writeDecisions(flags.decisions, {
    ...decisions,
    notErrors: [...decisions.notErrors, ...added],
  });
  tell(`Marked ${counted(added.length, 'finding')} as not an error in ${flags.decisions}.`);
}

export async function dismissed(path: string, { remove }: DismissedFlags): Promise<void> {
  const decisions = await loadDecisions(path);
  const { notErrors } = decisions;
  if (remove === undefined) {
    for (const { fingerprint, code, message = '', note } of notErrors) {
      print(printable(`${fingerprint} ${code} ${message}${note ? ` [${note}]` : ''}`));
    }
    tell(`${counted(notErrors.length, 'finding')} marked as not an error.`);
    return;
  }

  const kept = notErrors.filter(
    ({ fingerprint, code }) => ![fingerprint, code, 'all'].includes(remove),
  );
  if (kept.length === notErrors.length && remove !== 'all') {
    throw new InputError(
      'unknown-finding',
      `${path} has no entry with the fingerprint or code ${remove}.`,
    );
  }
  await writeDecisions(path, { ...decisions, notErrors: kept });
  tell(`Removed ${counted(notErrors.length - kept.length, 'entry', 'entries')}.`);
}
