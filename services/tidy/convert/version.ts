import type { GedcomDate } from '../../../shared/dates/date.ts';
import type { FileDates } from '../../../shared/dates/file-dates.ts';
import { parseDate } from '../../../shared/dates/parse.ts';
import { editionOf } from '../../../shared/gedcom/header.ts';
import { type Grammar, grammarOf } from '../../../shared/grammar/grammar.ts';
import { isValidId } from '../../../shared/grammar/values.ts';
import { type Structure, structureOf, textStructure } from '../../../shared/tree/structure.ts';
import { TreeBuilder } from '../../../shared/tree/tree-builder.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { danglingPointers, IdAllocator, idHolders, withIds } from '../ids.ts';
import type { TidyLog } from '../log.ts';
import type { IdOptions } from '../options.ts';
import { ID_LETTERS, RECORD_TYPES, recordTypeOf } from '../records.ts';
import type { Conversion } from './direction.ts';
import type { TargetVersion } from './options.ts';
import { TO_FIVE, WITHIN_FIVE } from './to-five.ts';
import { TO_SEVEN } from './to-seven.ts';
import { type Editions, Walker } from './walker.ts';

export interface VersionSettings {
  readonly version: TargetVersion;
  readonly ids: IdOptions;
  /** The dates of the tree that is converted. */
  readonly dates: FileDates;
}

/** A tree in another edition of GEDCOM. What that edition cannot say is kept in extensions, and logged. */
export function convertVersion(
  original: Tree,
  { version, ids, dates }: VersionSettings,
  log: TidyLog,
): Tree {
  const from = grammarOf(editionOf(original));
  const to = grammarOf(version);
  const allocator = new IdAllocator(idsInUse(original), ids);
  const tree = withValidIds(original, to, allocator, log);
  const added = new Map<string, Structure>();
  const addedIds = new Set<string>();

  const conversion: Conversion = {
    dateOf: dateReader(original, dates),
    hasRecord: (id) => tree.record(id) !== undefined || addedIds.has(id),
    addRecord(record, prefix) {
      const key = JSON.stringify(record, (name, value: unknown) =>
        name === 'line' ? undefined : value,
      );
      const id = added.get(key)?.id ?? allocator.allocate(prefix);
      if (!added.has(key)) added.set(key, { ...record, id });
      addedIds.add(id);
      return id;
    },
    report(code, message, { line }) {
      log.add(code, message, line);
    },
  };
  const editions: Editions = {
    from,
    to,
    recordTag(id, side) {
      const record = tree.record(id);
      if (record === undefined) return undefined;
      return side === 'from' ? tree.tag(record) : tagInTarget(tree, record, to);
    },
  };
  const direction = version === '7.0' ? TO_SEVEN : from.edition === '7.0' ? TO_FIVE : WITHIN_FIVE;
  const walker = new Walker(editions, direction, conversion);

  const builder = TreeBuilder.sizedFor(tree);
  const { header } = tree;
  builder.add(
    walker.record(header === undefined ? textStructure('HEAD') : structureOf(tree, header), 'HEAD'),
  );
  for (const record of tree.records()) {
    const isBareTrailer = tree.tag(record) === 'TRLR' && tree.end(record) === record + 1;
    if (record === header || isBareTrailer) continue;
    builder.add(walker.record(structureOf(tree, record), tagInTarget(tree, record, to)));
  }
  // Converting an added record can add another, which this loop reaches too.
  for (const record of added.values()) builder.add(walker.record(record, record.tag));
  builder.add(textStructure('TRLR'));
  return builder.finish();
}

/** A record that the target has no place for becomes an extension, and the other way round. */
function tagInTarget(tree: Tree, record: NodeRef, { edition, file }: Grammar): string {
  const tag = tree.tag(record);
  if (tag === 'NOTE' || tag === 'SNOTE') return edition === '7.0' ? 'SNOTE' : 'NOTE';
  if (tag === '_SUBN' && edition !== '7.0') return 'SUBN';
  if (tag.startsWith('_')) return tag;
  // A second header, and media that GEDCOM 5.5 embeds in a BLOB instead of naming a file.
  const isMisfit =
    tag === 'HEAD' ||
    tag === 'TRLR' ||
    (tag === 'OBJE' && tree.child(record, 'FILE') === undefined);
  return isMisfit || !file.substructures.has(tag) ? `_${tag}` : tag;
}

/** Replaces ids that the target does not allow or an earlier record has too, and adds those it demands. */
function withValidIds(
  tree: Tree,
  { edition }: Grammar,
  allocator: IdAllocator,
  log: TidyLog,
): Tree {
  const ids = new Map<NodeRef, string>();
  for (const record of tree.records()) {
    const id = tree.id(record);
    const type = RECORD_TYPES.find((known) => known === recordTypeOf(tree, record));
    const prefix = type ? ID_LETTERS[type] : 'X';
    if (id === undefined) {
      if (edition === '7.0' || (type === undefined && tree.tag(record) !== 'SUBM')) continue;
      ids.set(record, allocator.allocate(prefix));
      log.add(
        'id-added',
        `GEDCOM ${edition} has no records without an id, so this one gets one.`,
        tree.line(record),
      );
    } else if (!isValidId(id, edition) || tree.record(id) !== record) {
      const similar = id.toUpperCase().replace(/[^A-Z0-9]/g, '_');
      const newId =
        isValidId(similar, edition) && allocator.claim(similar)
          ? similar
          : allocator.allocate(prefix);
      ids.set(record, newId);
      const message = `The id ${id} is now ${newId}: it was repeated, or is not allowed in GEDCOM ${edition}.`;
      log.add('id-changed', message, tree.line(record));
    }
  }
  return ids.size === 0 ? tree : withIds(tree, tree.records(), ids);
}

/** Ids that only a pointer names count too, so that no new record answers a dangling pointer. */
function idsInUse(tree: Tree): string[] {
  return [
    ...idHolders(tree).map((holder) => tree.id(holder)!),
    ...danglingPointers(tree).map((pointer) => tree.pointer(pointer)!),
  ];
}

/** The file's own dates are read in its own habit of day and month. */
function dateReader(tree: Tree, dates: FileDates): (text: string) => GedcomDate {
  const known = new Map(tree.nodesTagged('DATE').map((node) => [tree.value(node).trim(), node]));
  return (text) => {
    const node = known.get(text);
    return node === undefined ? parseDate(text) : dates.at(node);
  };
}
