import type { Genealogy } from '../../../shared/people/genealogy.ts';
import { fullName } from '../../../shared/people/name.ts';
import type { Person } from '../../../shared/people/person.ts';
import { foldedWords } from '../../../shared/text/fold.ts';
import { bareId } from '../../../shared/tree/bare-id.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import { cached, type Workspace } from '../../worker/workspace.ts';
import { numbersOf } from '../proband.ts';
import { eventLine, linkTo, type RecordLink } from '../summaries.ts';

/** Per person, the folded words of all their names: each after a space, and run together. */
const nameIndex = cached(({ people }: Genealogy) => {
  const words = people.map(({ names }) => foldedWords(names.map(fullName).join(' ')));
  return {
    spaced: words.map((list) => ` ${list.join(' ')} `),
    joined: words.map((list) => list.join('')),
  };
});

/** Builds the index, and the links that previews follow, ahead of the first key stroke. */
export function prepareNames(workspace: Workspace): void {
  previews(workspace, { nodes: findByName(workspace, { query: 'a' }).slice(0, 64) });
}

export interface NameQuery {
  readonly query: string;
  /** Follows each person with the families that they are a partner in. */
  readonly withFamilies?: boolean;
}

/** The records with that id or number, then the people whose names hold every fragment. */
export function findByName(workspace: Workspace, { query, withFamilies }: NameQuery): Uint32Array {
  const { genealogy, tree } = workspace;
  const typed = bareId(query);
  const exact = tree.record(typed) ?? tree.record(typed.toUpperCase());
  const nodes: NodeRef[] = [];
  const add = (person: Person): void => {
    if (person.node !== exact) nodes.push(person.node);
    if (!withFamilies) return;
    for (const family of person.partnerIn) nodes.push(family.node);
  };

  const named = genealogy.personAt(exact) ?? (withFamilies ? genealogy.familyAt(exact) : undefined);
  if (named) nodes.push(named.node);
  if (/^\d/.test(typed)) {
    for (const [person, number] of numbersOf(workspace)) if (number === typed) add(person);
  }
  for (const person of peopleNamed(genealogy, typed)) add(person);
  return Uint32Array.from(withFamilies || /^\d/.test(typed) ? new Set(nodes) : nodes);
}

/** Whole words rank above the starts of words, and those above any other part. */
function peopleNamed(genealogy: Genealogy, query: string): readonly Person[] {
  const fragments = query
    .split(/[\s,/]+/)
    .map((fragment) => foldedWords(fragment).join(''))
    .filter(Boolean);
  if (fragments.length === 0) return query === '' ? genealogy.people : [];

  const { spaced, joined } = nameIndex(genealogy);
  const starts = fragments.map((fragment) => ` ${fragment}`);
  const wholes = starts.map((start) => `${start} `);
  const ranks: [Person[], Person[], Person[]] = [[], [], []];
  for (const person of genealogy.people) {
    const letters = joined[person.index]!;
    if (!fragments.every((fragment) => letters.includes(fragment))) continue;
    const words = spaced[person.index]!;
    const isIn = (part: string): boolean => words.includes(part);
    ranks[wholes.every(isIn) ? 0 : starts.every(isIn) ? 1 : 2].push(person);
  }
  return ranks[0].concat(ranks[1], ranks[2]);
}

/** What tells one person from their namesakes. */
export interface Preview extends RecordLink {
  readonly life: string;
  readonly kin: string;
}

export function previews(workspace: Workspace, { nodes }: { nodes: Uint32Array }): Preview[] {
  const { genealogy, wording } = workspace;
  const names = (people: readonly Person[]): string =>
    people.map(({ name }) => wording.name(name)).join(' & ');
  const line = (parts: string[]): string => parts.filter(Boolean).join(' · ');

  return Array.from(nodes, (node) => {
    const link = linkTo(workspace, node);
    const person = genealogy.personAt(node);
    if (!person) {
      return { ...link, life: eventLine(workspace, genealogy.familyAt(node)?.marriage), kin: '' };
    }
    const life = [wording.lifeStart(person), wording.lifeEnd(person)];
    const parents = names(person.childIn[0]?.family.partners ?? []);
    const unions = person.partnerIn.map(({ partners, marriage }) => {
      const partner = names(partners.filter((other) => other !== person));
      const wedding = eventLine(workspace, marriage, false);
      return partner === '' ? wedding : `${wedding || wording.symbol('unknownUnion')} ${partner}`;
    });
    return {
      ...link,
      life: line(life.map((event) => eventLine(workspace, event))),
      kin: line([parents && `${wording.symbol('childOf')} ${parents}`, ...unions]),
    };
  });
}
