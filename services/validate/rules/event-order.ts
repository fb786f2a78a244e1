import { certainlyBefore } from '../../../shared/dates/interval.ts';
import { bestEvent, type LifeEvent } from '../../../shared/people/event.ts';
import { personLabel } from '../../../shared/people/label.ts';
import type { Person } from '../../../shared/people/person.ts';
import { defineRule, type Rule } from '../rule.ts';

interface Milestone {
  readonly name: string;
  readonly eventsOf: (person: Person) => (LifeEvent | undefined)[];
}

const own = (name: string, ...tags: string[]): Milestone => ({
  name,
  eventsOf: (person) => [bestEvent(person.events, ...tags)],
});

const birth = own('birth', 'BIRT');
const death = own('death', 'DEAT');
const baptism = own('baptism', 'CHR', 'BAPM');
const burial = own('burial', 'BURI');
const marriage: Milestone = {
  name: 'marriage',
  eventsOf: (person) => person.partnerIn.map((family) => family.marriage),
};
const childbirth: Milestone = {
  name: "child's birth",
  eventsOf: (person) => person.children.map((child) => child.birth),
};

/** Only an order that no reading of the two dates allows is reported. */
function mustPrecede(code: string, first: Milestone, second: Milestone): Rule {
  return defineRule({
    code,
    severity: 'error',
    summary: `The ${second.name} is dated before the ${first.name}.`,
    *check({ genealogy, when }) {
      for (const person of genealogy.people) {
        for (const earlier of first.eventsOf(person)) {
          for (const later of second.eventsOf(person)) {
            if (!earlier?.date || !later?.date || !certainlyBefore(when(later), when(earlier)))
              continue;
            yield {
              at: later.dateNode ?? later.node,
              related: [earlier.node],
              message: `${personLabel(person)}: the ${second.name} (${later.date.text.trim()}) is dated before the ${first.name} (${earlier.date.text.trim()}).`,
            };
          }
        }
      }
    },
  });
}

export const eventOrderRules = [
  mustPrecede('birth-after-death', birth, death),
  mustPrecede('baptism-before-birth', birth, baptism),
  mustPrecede('burial-before-death', death, burial),
  mustPrecede('marriage-before-birth', birth, marriage),
  mustPrecede('marriage-after-death', marriage, death),
  mustPrecede('parent-born-after-child', birth, childbirth),
];
