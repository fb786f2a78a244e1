import { InputError } from '../errors.ts';
import { stableHash } from '../text/hash.ts';
import type { Structure } from '../tree/structure.ts';

/*
 * A record as GEDCOM lines, for showing, editing and logging. It is the same in every GEDCOM
 * version: lines are never wrapped, and only an `@` that starts a text is doubled.
 */

const LINE = /^\s*(\d{1,2}) (?:@([^@]+)@ )?([^\s@]\S*)(?: (.*))?$/s;
const POINTER = /^@([^@#][^@]*)@$/;

export function recordText(structure: Structure, level = 0): string {
  const { id, tag, pointer, value = '', children } = structure;
  const payloads = value.split(/\r\n?|\n/).map((line) => line.replace(/^@(?!#)/, '@@'));
  const start = `${level} ${id === undefined ? '' : `@${id}@ `}${tag}`;
  const withPayload = (head: string, payload = ''): string =>
    payload ? `${head} ${payload}` : head;
  return [
    withPayload(start, pointer === undefined ? payloads[0] : `@${pointer}@`),
    ...payloads.slice(1).map((payload) => withPayload(`${level + 1} CONT`, payload)),
    ...children.map((child) => recordText(child, level + 1)),
  ].join('\n');
}

/** Tells whether a record is still what a reviewer saw. */
export function recordHash(record: Structure): string {
  return stableHash(recordText(record));
}

interface OpenStructure extends Structure {
  value?: string;
  readonly children: Structure[];
}

/** Reads one record. Unlike the reader of files it mends nothing, and throws an `InputError`. */
export function parseRecordText(text: string): Structure {
  const open: OpenStructure[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (line.trim() === '') continue;
    const refusal = (code: string, reason: string): InputError =>
      new InputError(code, `Line ${index + 1} ${reason}.`);

    const [, levelText, id, tag = '', payload = ''] = LINE.exec(line) ?? [];
    if (levelText === undefined) throw refusal('invalid-line', 'is not a level, a tag and a value');
    const level = Number(levelText);
    if (level === 0 && open.length > 0) throw refusal('second-record', 'starts a second record');
    if (level > open.length) throw refusal('level-jump', 'skips a level');

    open.length = level;
    const parent = open.at(-1);
    const value = payload.replace(/^@@/, '@').normalize('NFC');
    if (parent && parent.pointer === undefined && (tag === 'CONT' || tag === 'CONC')) {
      parent.value = `${parent.value ?? ''}${tag === 'CONT' ? '\n' : ''}${value}`;
      continue;
    }
    const pointer = POINTER.exec(payload.trimEnd())?.[1];
    const own = pointer === undefined ? value || undefined : undefined;
    const structure: OpenStructure = { tag, id, pointer, value: own, children: [] };
    parent?.children.push(structure);
    open.push(structure);
  }
  if (open[0] === undefined) throw new InputError('empty-record', 'The record has no lines.');
  return open[0];
}
