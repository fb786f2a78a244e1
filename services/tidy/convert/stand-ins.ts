import type { StructureType } from '../../../shared/grammar/grammar.ts';
import { type Structure, textStructure } from '../../../shared/tree/structure.ts';
import { type Conversion, VOID } from './direction.ts';
import { childOf, withFirst } from './lines.ts';

/** Adds a stand-in for each line that the target demands and the file does not have. */
export function withRequired(
  line: Structure,
  type: StructureType,
  standIns: readonly Structure[],
  conversion: Conversion,
): Structure {
  if (type.required.length === 0) return line;
  const missing = standIns.filter(({ tag }) => type.required.includes(tag) && !childOf(line, tag));
  for (const { tag, value = VOID } of missing) {
    conversion.report('stand-in', `${line.tag} must have a ${tag}, so it gets "${value}".`, line);
  }
  return withFirst(line, ...missing);
}

export function textAsNote(line: Structure, conversion: Conversion): Structure {
  conversion.report(
    'text-as-note',
    `${line.tag} can have no text, so its text is now a note.`,
    line,
  );
  return withFirst({ ...line, value: undefined }, textStructure('NOTE', line.value));
}
