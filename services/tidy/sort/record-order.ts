import type { Genealogy } from '../../../shared/people/genealogy.ts';
import { fold } from '../../../shared/text/fold.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import { idKey, sortAmong, type SortKey } from '../ordering.ts';
import { groupedByType, recordTypeOf } from '../records.ts';
import type { DateOrder } from './date-order.ts';
import type { SortOptions } from './options.ts';

type Orders = SortOptions['records'];
type Order = Exclude<Orders[keyof Orders], boolean | 'keep'>;

/** Records change places only with those of their own type, unless they are grouped by type. */
export function orderRecords(genealogy: Genealogy, dates: DateOrder, orders: Orders): NodeRef[] {
  const { tree } = genealogy;
  const text = (record: NodeRef, tag: string): string =>
    fold(tree.childValue(record, tag)?.trim() ?? '');
  const name = (record: NodeRef, part: 'surname' | 'given'): string =>
    fold(genealogy.personAt(record)?.name?.[part] ?? '');

  const keys: Record<Order, (record: NodeRef) => SortKey> = {
    id: () => [],
    'surname-given-birth': (person) => [
      name(person, 'surname'),
      name(person, 'given'),
      dates.birthDay(person),
    ],
    'surname-birth-given': (person) => [
      name(person, 'surname'),
      dates.birthDay(person),
      name(person, 'given'),
    ],
    marriage: (family) => [dates.marriageDay(family)],
    title: (source) => [text(source, 'TITL')],
    name: (place) => [text(place, 'NAME')],
  };
  const byType = {
    INDI: orders.people,
    FAM: orders.families,
    SOUR: orders.sources,
    _LOC: orders.places,
    NOTE: orders.others,
    REPO: orders.others,
    OBJE: orders.others,
  };

  const records = orders.byType ? groupedByType(tree, tree.records()) : tree.records();
  for (const [type, order] of Object.entries(byType)) {
    if (order === 'keep') continue;
    sortAmong(
      records,
      (record) => recordTypeOf(tree, record) === type,
      (record) => [...keys[order](record), idKey(tree.id(record))],
    );
  }
  return records;
}
