import type { NodeRef, Tree } from '../tree/tree.ts';
import { type Coordinates, readMap } from './coordinates.ts';
import { placeLevels } from './levels.ts';

/** More than any real hierarchy has; a damaged file must not cost its length for every event. */
const MOST_LEVELS = 32;

/** What a PLAC line or a `_LOC` record can say about a place beside its name. */
export interface PlaceDetails {
  /** Only a valid pair; `readMap` tells what is wrong with any other. */
  readonly coordinates: Coordinates | undefined;
  /** The id in the GOV historical gazetteer. */
  readonly govId: string | undefined;
  readonly maidenhead: string | undefined;
  readonly postcode: string | undefined;
  /** The codes of the FOKO research database. */
  readonly fokoPostcode: string | undefined;
  readonly fokoState: string | undefined;
  readonly fokoCountry: string | undefined;
}

/** One mention of a place. What its own lines leave out comes from its `_LOC` record. */
export interface Place extends PlaceDetails {
  readonly node: NodeRef;
  readonly text: string;
  readonly levels: readonly string[];
  /** The names of the levels, where this place has a FORM of its own. */
  readonly form: readonly string[] | undefined;
  /** The `_LOC` record that it points to. */
  readonly location: NodeRef | undefined;
}

/** A value that holds for a time. `date` is the DATE line. */
export interface DatedValue {
  readonly node: NodeRef;
  readonly value: string;
  readonly type: string | undefined;
  readonly date: NodeRef | undefined;
}

/** A `_LOC` record of the GEDCOM-L extensions. */
export interface Location extends PlaceDetails {
  readonly node: NodeRef;
  readonly names: readonly DatedValue[];
  readonly types: readonly DatedValue[];
  /** The `_LOC` records that it is, or was, a part of. */
  readonly parents: readonly NodeRef[];
  readonly demographics: readonly DatedValue[];
  readonly administrativeIds: readonly DatedValue[];
}

/** The place of an event: its PLAC line, or else a `_LOC` pointer right below it. */
export function placeOf(tree: Tree, event: NodeRef): Place | undefined {
  const node = tree.child(event, 'PLAC') ?? tree.child(event, '_LOC');
  const place = node === undefined ? undefined : readPlace(tree, node);
  return place?.text === '' && place.coordinates === undefined ? undefined : place;
}

/** The text of `placeOf`, at less cost. */
export function placeNameOf(tree: Tree, event: NodeRef): string | undefined {
  const node = tree.child(event, 'PLAC') ?? tree.child(event, '_LOC');
  return node === undefined ? undefined : nameAt(tree, node) || undefined;
}

/** Reads a PLAC line, or a pointer to a `_LOC` record. */
export function readPlace(tree: Tree, node: NodeRef): Place {
  const location = locationAt(tree, node);
  const text = nameAt(tree, node);
  const form = tree.childValue(node, 'FORM');
  return {
    node,
    text,
    levels: placeLevels(text),
    form: form === undefined ? undefined : placeLevels(form),
    location,
    ...readDetails(tree, location === undefined ? [node] : [node, location]),
  };
}

export function readLocation(tree: Tree, node: NodeRef): Location {
  const dated = (tag: string): DatedValue[] =>
    tree.children(node, tag).map((child) => ({
      node: child,
      value: tree.value(child),
      type: tree.childValue(child, 'TYPE'),
      date: tree.child(child, 'DATE'),
    }));
  return {
    node,
    names: dated('NAME'),
    types: dated('TYPE'),
    parents: tree.children(node, '_LOC').flatMap((pointer) => tree.target(pointer) ?? []),
    demographics: dated('_DMGD'),
    administrativeIds: dated('_AIDN'),
    ...readDetails(tree, [node]),
  };
}

/** The names of a `_LOC` record and of those above it, smallest first. A cycle ends the list. */
export function locationLevels(tree: Tree, location: NodeRef): string[] {
  const chain = new Set([location]);
  for (const record of chain) {
    const parent = locationAt(tree, record);
    if (parent !== undefined && chain.size < MOST_LEVELS) chain.add(parent);
  }
  return Array.from(chain, (record) => tree.childValue(record, 'NAME')?.trim() ?? '');
}

function locationAt(tree: Tree, node: NodeRef): NodeRef | undefined {
  const pointer = tree.isPointer(node)
    ? node
    : (tree.child(node, '_LOC') ?? tree.child(tree.parent(node), '_LOC'));
  const record = pointer === undefined ? undefined : tree.target(pointer);
  return record !== undefined && tree.tag(record) === '_LOC' ? record : undefined;
}

function nameAt(tree: Tree, node: NodeRef): string {
  const text = tree.value(node).trim();
  const location = text === '' ? locationAt(tree, node) : undefined;
  return location === undefined ? text : locationLevels(tree, location).join(', ');
}

function readDetails(tree: Tree, holders: readonly NodeRef[]): PlaceDetails {
  const text = (tag: string): string | undefined =>
    holders.map((holder) => tree.childValue(holder, tag)?.trim()).find(Boolean);
  const maps = holders.map((holder) => readMap(tree, holder));
  return {
    coordinates: maps.find((map) => map?.kind === 'valid')?.coordinates,
    govId: text('_GOV'),
    maidenhead: text('_MAIDENHEAD'),
    postcode: text('_POST') ?? text('POST'),
    fokoPostcode: text('_FPOST'),
    fokoState: text('_FSTAE'),
    fokoCountry: text('_FCTRY'),
  };
}
