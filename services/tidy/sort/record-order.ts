import type { Genealogy } from '../../../shared/people/genealogy.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import { alphabetOf, nameRanks } from '../alphabet.ts';
import type { TidyOptions } from '../options.ts';
import { idKey, sortAmong, type SortKey } from '../ordering.ts';
import { groupedByType, recordTypeOf } from '../records.ts';
import type { DateOrder } from './date-order.ts';
import type { SortOptions } from './options.ts';

type Orders = SortOptions['records'];
type Order = Exclude<Orders[keyof Orders], boolean | 'keep'>;
type RecordKey = (record: NodeRef) => SortKey;

/** Records change places only with those of their own type, unless they are grouped by type. */
export function orderRecords(
  genealogy: Genealogy,
  dates: DateOrder,
  options: TidyOptions,
): NodeRef[] {
  const { tree } = genealogy;
  const { byType, people, families, sources, places, others } = options.tidy.sort.records;
  const orders = {
    INDI: people,
    FAM: families,
    SOUR: sources,
    _LOC: places,
    NOTE: others,
    REPO: others,
    OBJE: others,
  };

  const records = byType ? groupedByType(tree, tree.records()) : tree.records();
  for (const [type, order] of Object.entries(orders)) {
    if (order === 'keep') continue;
    const keyOf = keyFor(order, genealogy, dates, options);
    sortAmong(
      records,
      (record) => recordTypeOf(tree, record) === type,
      (record) => [...keyOf(record), idKey(tree.id(record))],
    );
  }
  return records;
}

function keyFor(
  order: Order,
  genealogy: Genealogy,
  dates: DateOrder,
  options: TidyOptions,
): RecordKey {
  const { tree } = genealogy;
  const byText = (type: string, tag: string): RecordKey => {
    const textOf = (record: NodeRef): string => tree.childValue(record, tag)?.trim() ?? '';
    const rank = alphabetOf(tree.records(type).map(textOf), options);
    return (record) => [rank(textOf(record))];
  };

  switch (order) {
    case 'id':
      return () => [];
    case 'marriage':
      return (family) => [dates.marriageDay(family)];
    case 'title':
      return byText('SOUR', 'TITL');
    case 'name':
      return byText('_LOC', 'NAME');
    case 'surname-given-birth':
    case 'surname-birth-given': {
      const ranksOf = nameRanks(genealogy.people, options);
      return (person) => {
        const { surname, given } = ranksOf(genealogy.personAt(person)!);
        const birth = dates.birthDay(person);
        return order === 'surname-given-birth' ? [surname, given, birth] : [surname, birth, given];
      };
    }
  }
}
