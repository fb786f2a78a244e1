import { InputError } from '../../../shared/errors.ts';
import { personLabel } from '../../../shared/people/label.ts';
import type { Person } from '../../../shared/people/person.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import type { IdAllocator } from '../ids.ts';
import type { TidyLog } from '../log.ts';

/** Each person's id from their REFN. Fails, and logs each cause, unless all have a number of their own. */
export function idsFromReferences(
  people: readonly Person[],
  prefix: string,
  allocator: IdAllocator,
  log: TidyLog,
): Map<NodeRef, string> {
  const ids = new Map<NodeRef, string>();
  const faults: string[] = [];
  for (const person of people) {
    const { tree } = person.source;
    const reference = tree.childValue(person.node, 'REFN')?.trim() ?? '';
    const id = /^\d{1,19}$/.test(reference)
      ? allocator.format(prefix, BigInt(reference))
      : undefined;
    if (id !== undefined && allocator.claim(id)) {
      ids.set(person.node, id);
      continue;
    }
    const cause =
      id === undefined ? 'is not a number' : `would give ${id}, which another record has`;
    const fault =
      reference === ''
        ? `${personLabel(person)} has no REFN.`
        : `The REFN "${reference}" of ${personLabel(person)} ${cause}.`;
    log.add('unusable-reference', fault, tree.line(person.node));
    faults.push(fault);
  }

  if (faults.length === 0) return ids;
  const more = faults.length > 1 ? ` The log names ${faults.length - 1} more.` : '';
  throw new InputError(
    'unusable-reference',
    `People cannot be numbered by REFN. ${faults[0]}${more} Give everyone a number of their own, or choose another order.`,
  );
}

export function logGaps(ids: Iterable<string>, log: TidyLog): void {
  const numbers = BigUint64Array.from(ids, (id) => BigInt(id.slice(1))).sort();
  for (let at = 1; at < numbers.length; at++) {
    const [first, last] = [numbers[at - 1]! + 1n, numbers[at]! - 1n];
    if (first === last) log.add('reference-gap', `Nobody has the REFN ${first}.`);
    else if (first < last) log.add('reference-gap', `Nobody has a REFN from ${first} to ${last}.`);
  }
}
