import { firstParts } from '../../../shared/filter/comparison.ts';
import { pathEndsAt, type TagPath } from '../../../shared/filter/tag-path.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { DATE_TAGS } from '../decide/event-dates.ts';
import type { DataOptions } from '../options/data.ts';
import { pathsMeantBy } from '../options/data-paths.ts';
import { LINK_TAGS, MEMBER_TAGS } from '../select/link-check.ts';
import type { Edits } from './edits.ts';
import { yearOnly } from './year-only.ts';

const STAMP_TAGS = ['CHAN', 'CREA', '_CREAT', '_CREA', '_UPD'];
/** GEDCOM allows only an exact day under these, and none is a day in anyone's life. */
const EXACTLY_DATED = new Set(['HEAD', 'CHAN', 'CREA', 'STAT']);
/** Their subtags are parts of them, which a `*` in their place does not reach. */
const WHOLES = new Set(['NAME', 'ADDR', 'OBJE', 'ANCI', 'DESI']);

/** Leaves out the lines that the options do not want, and shortens places and dates. */
export function chooseData(edits: Edits, options: DataOptions): void {
  const { tree } = edits;
  const drop = (nodes: NodeRef[]): void => nodes.forEach((node) => edits.drop(node));

  dropComments(edits);
  drop(edits.keptTagged('SUBN'));
  if (!options.stamps) drop(edits.keptTagged(...STAMP_TAGS));
  if (!options.voidLinks) {
    drop(edits.keptTagged(...MEMBER_TAGS).filter((node) => tree.pointer(node) === 'VOID'));
  }
  drop(
    edits.keptTagged('ASSO', '_ASSO', 'ALIA').filter((node) => {
      if (options.associations === 'none') return tree.isPointer(node);
      return options.associations === 'people' && tree.tag(tree.parent(node) ?? node) === 'FAM';
    }),
  );

  if (options.drop.length > 0) dropChosen(edits, options);
  if (options.placeParts > 0) {
    for (const place of edits.keptTagged('PLAC')) cutPlace(edits, place, options.placeParts);
  }
  if (options.yearsOnly) {
    for (const date of edits.keptTagged(...DATE_TAGS)) cutDate(edits, date, options.logYears);
  }
}

/** The lines without which a file is not a family tree, or not GEDCOM. */
export function isEssential(tree: Tree, node: NodeRef): boolean {
  const tag = tree.tag(node);
  const record = tree.recordOf(node);
  if (record === tree.header) return tag !== 'NOTE';
  if (tag === 'SUBM' && node === tree.target(tree.child(tree.header, 'SUBM') ?? node)) return true;
  if (node === record) return tag === 'INDI' || tag === 'FAM' || tag === 'TRLR';
  if (tree.parent(node) !== record) return false;
  return LINK_TAGS.has(tag) || tag === 'SEX' || node === tree.child(record, 'NAME');
}

/** The reader takes a line without a level, such as a `/*` comment, as more of the value above it. */
function dropComments(edits: Edits): void {
  const { tree } = edits;
  for (let node = 0; node < tree.nodeCount && tree.origin.notices.length > 0; node++) {
    const text = edits.isKept(node) ? edits.value(node) : '';
    if (text.includes('\n/*')) edits.setValue(node, text.replace(/\n\/\*.*/g, ''));
  }
}

function dropChosen(edits: Edits, options: DataOptions): void {
  const { tree } = edits;
  const dropped = options.drop.flatMap(pathsMeantBy);
  const kept = options.keep.flatMap(pathsMeantBy);
  for (let node = 0; node < tree.nodeCount; node++) {
    if (!edits.isKept(node) || !dropped.some((path) => reaches(tree, node, path))) continue;
    if (!isEssential(tree, node) && !kept.some((path) => pathEndsAt(tree, node, path)))
      edits.drop(node);
  }
}

function reaches(tree: Tree, node: NodeRef, path: TagPath): boolean {
  if (!pathEndsAt(tree, node, path)) return false;
  const isUnderStar = path.at(-2)?.tag('') ?? false;
  return !(isUnderStar && WHOLES.has(tree.tag(tree.parent(node)!)));
}

function cutPlace(edits: Edits, place: NodeRef, parts: number): void {
  const { tree } = edits;
  for (const node of [place, ...edits.keptChildren(place)]) {
    if (
      ['PLAC', 'FORM', 'FONE', 'ROMN', 'TRAN'].includes(tree.tag(node)) &&
      !tree.isPointer(node)
    ) {
      edits.setValue(node, firstParts(edits.value(node), parts));
    }
  }
}

function cutDate(edits: Edits, date: NodeRef, logsChange: boolean): void {
  const { tree } = edits;
  if (EXACTLY_DATED.has(tree.tag(tree.parent(date) ?? date))) return;
  const text = edits.value(date);
  const year = yearOnly(text);
  if (year === undefined) {
    if (text !== '')
      edits.notice(date, 'date-without-year', `"${text}" has no year, so it is kept.`);
    return;
  }
  if (logsChange && year !== text) edits.notice(date, 'date-cut', `"${text}" is now "${year}".`);
  edits.setValue(date, year);
  edits.keepOnly(date);
}
