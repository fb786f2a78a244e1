import type { ChildLink, Person, Sex } from '../../../shared/people/person.ts';
import type { RuleContext } from '../context.ts';
import { Adjacency, Pairs } from './pairs.ts';

/** Who belongs to whom, by the indexes of people and families. Parents and children are by birth. */
export interface Kin {
  readonly sexes: readonly Sex[];
  /** A mother or father, and a child. */
  readonly motherhoods: Pairs;
  readonly fatherhoods: Pairs;
  /** A person, and a family that they are a partner in. */
  readonly partnerships: Pairs;
  /** A person, and a family that they were born to: the birth child of both its partners. */
  readonly birthFamilies: Pairs;
  /** A person, and a family that they are a child of in any way. */
  readonly childhoods: Pairs;
  /** The two partners of a family. */
  readonly couples: Pairs;
  readonly parents: Adjacency;
  readonly children: Adjacency;
  readonly unions: Adjacency;
}

export function kin({ genealogy: { people, families } }: RuleContext): Kin {
  const sexes = people.map(({ sex }) => sex);
  const motherhoods = new Pairs();
  const fatherhoods = new Pairs();
  const partnerships = new Pairs();
  const birthFamilies = new Pairs();
  const childhoods = new Pairs();
  const couples = new Pairs();

  const isChild = new Uint8Array(people.length);
  for (const family of families) {
    const { husband, wife, partners, childLinks } = family;
    if (husband && wife) couples.add(husband.index, wife.index);
    for (const { index } of partners) partnerships.add(index, family.index);

    for (const link of childLinks) {
      const { child, toHusband, toWife } = link;
      childhoods.add(child.index, family.index);
      if (toHusband === 'birth' && toWife === 'birth') birthFamilies.add(child.index, family.index);

      for (const parent of partners) {
        if ((parent === wife ? toWife : toHusband) !== 'birth') continue;
        // A family entered twice must not make a child its own sibling.
        const isKnown =
          isChild[child.index] === 1 &&
          child.childIn.some(
            (other) => other.family.index < family.index && isBirthChild(other, parent),
          );
        if (isKnown) continue;
        const sex = sexes[parent.index];
        const isMother = sex === 'unknown' ? parent === wife : sex === 'female';
        (isMother ? motherhoods : fatherhoods).add(parent.index, child.index);
      }
      isChild[child.index] = 1;
    }
  }

  return {
    sexes,
    motherhoods,
    fatherhoods,
    partnerships,
    birthFamilies,
    childhoods,
    couples,
    parents: new Adjacency(people.length, fatherhoods.reversed(), motherhoods.reversed()),
    children: new Adjacency(people.length, fatherhoods, motherhoods),
    unions: new Adjacency(people.length, partnerships),
  };
}

function isBirthChild({ family, toHusband, toWife }: ChildLink, parent: Person): boolean {
  return (
    family.partners.includes(parent) && (parent === family.wife ? toWife : toHusband) === 'birth'
  );
}
