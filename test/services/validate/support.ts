import { ValidateOptions } from '../../../services/validate/options.ts';
import { validateTree } from '../../../services/validate/validate.ts';
import { sketch } from '../../support/families.ts';
import { treeOf } from '../../support/trees.ts';

export const optionsOf = (validate = {}, rest = {}) => ValidateOptions.parse({ validate, ...rest });

/** Lines may be parted by `|`. */
export const treeFrom = (records, version?) => treeOf(records.replaceAll('|', '\n'), version);

export function validated(
  source,
  validate = {},
  { notErrors, today = '2026-06-15', ...rest } = {},
) {
  const tree = typeof source === 'string' ? treeFrom(source) : source;
  const options = optionsOf(validate, rest);
  const run = { options, today, fileName: 'family.ged' };
  return { ...run, ...validateTree(tree, { ...run, notErrors }) };
}

export const findingsOf = (...args) => validated(...args).result.findings;

/** `BIRT 1850, DEAT` as lines for a sketch. */
export const dated = (events = '') =>
  events
    .split(', ')
    .filter(Boolean)
    .map((event) => `|1 ${event.replace(' ', '|2 DATE ')}`)
    .join('');

export const person = (events) => sketch({ I1: `F${dated(events)}` });

export const named = (name, more = '') => `0 @I1@ INDI|1 NAME ${name}${more}`;

export const couple = (husband, wife, events) =>
  sketch({ H: `M${dated(husband)}`, W: `F${dated(wife)}` }, `H+W${dated(events)}`);

/** A father, a mother and the children C0, C1 and so on, each given by their events. */
export function family(father, mother, children, events = '') {
  const ids = children.map((_, at) => `C${at}`);
  const people = Object.fromEntries(ids.map((id, at) => [id, `M${dated(children[at])}`]));
  return sketch(
    { H: `M${dated(father)}`, W: `F${dated(mother)}`, ...people },
    `H+W>${ids.join()}${dated(events)}`,
  );
}

/** Fathers and sons G0, G1 and so on, each given by his events. */
export const lineage = (...generations) =>
  sketch(
    Object.fromEntries(generations.map((events, at) => [`G${at}`, `M${dated(events)}`])),
    ...generations.slice(1).map((_, at) => `G${at}+_>G${at + 1}`),
  );

export const several = (count, make) =>
  Array.from({ length: count }, (_, at) => make(at)).join('|');
