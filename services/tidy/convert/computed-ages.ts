import { addMonths, wholeMonths } from '../../../shared/dates/calendars.ts';
import type { DayInterval } from '../../../shared/dates/interval.ts';
import { editionOf } from '../../../shared/gedcom/header.ts';
import { LDS_RITE_TAGS, type LifeEvent } from '../../../shared/people/event.ts';
import type { Genealogy } from '../../../shared/people/genealogy.ts';
import type { Person } from '../../../shared/people/person.ts';
import { rewriteTree } from '../../../shared/tree/rewrite.ts';
import { type Structure, structureOf, textStructure } from '../../../shared/tree/structure.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';

/**
 * Adds AGE to each event other than birth that has a plain date and no age yet, where the birth has
 * a plain date too. After death it is the age at death.
 */
export function withComputedAges({ tree, people, families }: Genealogy): Tree {
  const atLeast = editionOf(tree) === '7.0' ? '> ' : '>';
  const additions = new Map<NodeRef, Structure[]>();

  const ageAt = (event: LifeEvent, person: Person | undefined): Structure | undefined => {
    const [birth, death, day] = [person?.birth, person?.death, event].map(plainDays);
    if (!birth || !day || event.tag === 'BIRT' || LDS_RITE_TAGS.has(event.tag)) return undefined;
    const age = ageBetween(birth, death && death.latest < day.earliest ? death : day, atLeast);
    return age === undefined ? undefined : textStructure('AGE', age);
  };

  for (const person of people) {
    for (const event of person.events) {
      const age = tree.child(event.node, 'AGE') === undefined ? ageAt(event, person) : undefined;
      if (age) additions.set(event.node, [age]);
    }
  }
  for (const { events, husband, wife } of families) {
    for (const event of events) {
      const ages = Object.entries({ HUSB: husband, WIFE: wife }).flatMap(([tag, partner]) => {
        const age = tree.child(event.node, tag) === undefined ? ageAt(event, partner) : undefined;
        return age ? textStructure(tag, undefined, age) : [];
      });
      if (ages.length > 0) additions.set(event.node, ages);
    }
  }

  return rewriteTree(tree, (node) => {
    const added = additions.get(node);
    if (added === undefined) return tree.parent(node) === undefined ? 'descend' : 'keep';
    const event = structureOf(tree, node);
    return [{ ...event, children: [...event.children, ...added] }];
  });
}

function plainDays(event: LifeEvent | undefined): DayInterval | undefined {
  return event?.date?.kind === 'plain' ? event.date.at : undefined;
}

/** To the day if both days are known, else the years that are certain. */
function ageBetween(birth: DayInterval, event: DayInterval, atLeast: string): string | undefined {
  if (event.earliest < birth.latest) return undefined;
  const months = wholeMonths(birth.latest, event.earliest);
  const years = Math.floor(months / 12);
  if (birth.earliest === birth.latest && event.earliest === event.latest) {
    const days = event.earliest - addMonths(birth.latest, months);
    const parts = [`${years}y`, `${months % 12}m`, `${days}d`];
    return parts.filter((part) => !part.startsWith('0')).join(' ') || '0d';
  }
  if (Math.floor(wholeMonths(birth.earliest, event.latest) / 12) === years) return `${years}y`;
  return years === 0 ? undefined : `${atLeast}${years}y`;
}
