import type { ChildLink, Family, Parentage, Person } from '../../../shared/people/person.ts';

/** Whether a person's place in a family counts. */
export type Trust = (person: Person, family: Family) => boolean;

const trustAll: Trust = () => true;

/** Each parent is judged alone: a birth mother counts where her adopting husband does not. */
export function parentsBy(
  person: Person,
  kinds: readonly Parentage[],
  trusts = trustAll,
): Person[] {
  return person.childIn.flatMap((link) =>
    link.family.partners.filter((parent) => isLinked(link, parent, kinds, trusts)),
  );
}

export function childrenBy(
  person: Person,
  kinds: readonly Parentage[],
  trusts = trustAll,
): Person[] {
  return person.partnerIn.flatMap(({ childLinks }) =>
    childLinks.filter((link) => isLinked(link, person, kinds, trusts)).map(({ child }) => child),
  );
}

export function partnersBy(person: Person, trusts: Trust): Person[] {
  return person.partnerIn.flatMap((family) =>
    trusts(person, family)
      ? family.partners.filter((partner) => partner !== person && trusts(partner, family))
      : [],
  );
}

/** Half-siblings too, and the other children of a family without parents. */
export function siblingsBy(person: Person, kinds: readonly Parentage[], trusts: Trust): Person[] {
  const counts = ({ child, family, toHusband, toWife }: ChildLink): boolean =>
    trusts(child, family) && (kinds.includes(toHusband) || kinds.includes(toWife));
  const inFamilies = person.childIn
    .filter(counts)
    .flatMap(({ family }) => family.childLinks.filter(counts).map(({ child }) => child));
  const ofParents = parentsBy(person, kinds, trusts).flatMap((parent) =>
    childrenBy(parent, kinds, trusts),
  );
  return [...inFamilies, ...ofParents].filter((sibling) => sibling !== person);
}

function isLinked(
  link: ChildLink,
  parent: Person,
  kinds: readonly Parentage[],
  trusts: Trust,
): boolean {
  const { child, family } = link;
  return (
    kinds.includes(parent === family.wife ? link.toWife : link.toHusband) &&
    trusts(child, family) &&
    trusts(parent, family)
  );
}
