import { REPAIR_KINDS, type RepairKind } from '../../services/validate/repair/kinds.ts';
import { type Change, changeLog, repairTree } from '../../services/validate/repair/repair.ts';
import { groupBy } from '../../shared/group-by.ts';
import { tableToCsv } from '../../shared/tables/csv.ts';
import { counted, formatCount } from '../../shared/text/count.ts';
import { printable } from '../../shared/text/printable.ts';
import { refuseClashes } from '../io/clashes.ts';
import { STANDARD_OUTPUT, writeOutputFile } from '../io/files.ts';
import { print, printJson, tell } from '../io/terminal.ts';
import type { TreeFlags } from '../flags/tree-command.ts';
import { loadOptions, loadUpload, writeTreeFile } from '../io/inputs.ts';

export interface FixFlags extends TreeFlags {
  readonly out?: string;
  readonly log?: string;
  readonly only?: readonly RepairKind[];
  readonly json?: true;
}

export async function fix(file: string, flags: FixFlags): Promise<void> {
  const { out } = flags;
  const log =
    flags.log ?? (out === STANDARD_OUTPUT ? file : out)?.replace(/(\.\w+)?$/, '.changes.csv');
  const { options } = await loadOptions(flags);
  const upload = await loadUpload(file, options);
  refuseClashes([out, log]);

  const kinds =
    flags.only ?? (options.validate.repairs.length > 0 ? options.validate.repairs : REPAIR_KINDS);
  const { tree, changes } = repairTree(upload.tree, kinds, options);

  if (out !== undefined) await writeTreeFile(out, tree, options, upload);
  if (log !== undefined) await writeOutputFile(log, tableToCsv(changeLog(changes)));
  if (flags.json) printJson({ schemaVersion: 1, changes });
  else if (out === undefined)
    for (const change of changes) print(printable(`${file}:${change.line}: ${describe(change)}`));

  const kindCounts = Array.from(
    groupBy(changes, ({ kind }) => kind),
    ([kind, { length }]) => `${kind} ${formatCount(length)}`,
  );
  tell(
    changes.length === 0
      ? 'Nothing to repair.'
      : `${counted(changes.length, 'change')}: ${kindCounts.join(', ')}.`,
  );
  if (out !== undefined) tell(`Wrote ${out} and the change log ${log ?? ''}.`);
  else if (changes.length > 0) tell('This was a preview. Add --out FILE to write a repaired copy.');
}

function describe({ kind, before, after }: Change): string {
  if (before === '') return `${kind} add ${after}`;
  return after === '' ? `${kind} remove ${before}` : `${kind} change ${before} → ${after}`;
}
