import { walkFrom, wayTo } from '../../../../shared/kinship/walk.ts';
import type { Person } from '../../../../shared/people/person.ts';
import { number } from '../../limit.ts';
import { defineRule } from '../../rule.ts';
import { ancestryCycles } from '../../views/ancestry-cycles.ts';
import { type Life, timeline } from '../../views/timeline.ts';

const ownAncestor = defineRule({
  code: 'own-ancestor',
  severity: 'error',
  text: {
    en: [
      'A person is their own ancestor',
      'Each person listed is a child of the next, and the last of the first. Remove the wrong link, usually one between namesakes.',
    ],
    de: [
      'Eine Person ist ihr eigener Vorfahr',
      'Jede genannte Person ist ein Kind der nächsten, die letzte eines der ersten. Lösen Sie die falsche Verknüpfung, meist zwischen Namensgleichen.',
    ],
    fr: [
      'Une personne est son propre ancêtre',
      'Chaque personne citée est l’enfant de la suivante, et la dernière de la première. Supprimez le lien erroné, souvent entre homonymes.',
    ],
    pt: [
      'Uma pessoa é antepassada de si própria',
      'Cada pessoa indicada é filha da seguinte, e a última da primeira. Remova a ligação errada, em geral entre homónimos.',
    ],
  },
  *check(context) {
    const { lives } = context.view(timeline);
    for (const cycle of context.view(ancestryCycles)) {
      const members = new Set(cycle.map(({ person }) => person));
      const parentsOf = ({ index }: Person): Person[] =>
        lives[index]!.parents.map(({ person }) => person).filter((parent) => members.has(parent));

      const first = [...members].reduce((a, b) => (b.index < a.index ? b : a));
      const ancestors = [...walkFrom([first], parentsOf).values()];
      const last = ancestors.find(({ person }) => parentsOf(person).includes(first))!;
      yield {
        at: first.node,
        related: wayTo(last)
          .slice(1)
          .map(({ node }) => node),
      };
    }
  },
});

const closeKinMarriage = defineRule({
  code: 'close-kin-marriage',
  severity: 'warning',
  limits: {
    maxDegree: number(
      3,
      'The farthest degree to report: 1 parent, 2 sibling or grandparent, 3 uncle or aunt, 4 first cousin.',
      1,
      6,
    ),
  },
  text: {
    en: [
      'Partners are close kin',
      'It happened, but more often a partner was also linked as a child of the parents-in-law.',
    ],
    de: [
      'Die Partner sind nah verwandt',
      'Das kam vor. Häufiger wurde ein Partner versehentlich auch als Kind der Schwiegereltern verknüpft.',
    ],
    fr: [
      'Les conjoints sont de proches parents',
      'Cela arrivait, mais le plus souvent un conjoint a aussi été rattaché comme enfant à ses beaux-parents.',
    ],
    pt: [
      'Os cônjuges são parentes próximos',
      'Acontecia, mas o mais comum é um cônjuge ter sido também ligado como filho dos sogros.',
    ],
  },
  *check(context, { maxDegree }) {
    const { lives, unions } = context.view(timeline);
    for (const { family } of unions) {
      if (!family.husband || !family.wife) continue;
      const tie = nearestTie(lives[family.husband.index]!, lives[family.wife.index]!, maxDegree);
      if (tie === undefined) continue;
      // Uncles married nieces with a dispensation; nearer kin never lawfully did.
      yield {
        at: family.node,
        related: [tie.ancestor.person.node],
        atMost: tie.degree > 2 ? 'info' : undefined,
      };
    }
  },
});

/** The degree of kinship is the number of births between two people, through a common ancestor. */
function nearestTie(
  a: Life,
  b: Life,
  maxDegree: number,
): { ancestor: Life; degree: number } | undefined {
  const ours = generationsAbove(a, maxDegree);
  const theirs = generationsAbove(b, maxDegree);
  for (let degree = 1; degree <= maxDegree; degree++) {
    for (let up = 0; up <= degree; up++) {
      for (const ancestor of ours[up]!)
        if (theirs[degree - up]!.includes(ancestor)) return { ancestor, degree };
    }
  }
  return undefined;
}

/** Further parents are a fault of their own, and would multiply with each generation. */
const PARENTS_FOLLOWED = 4;

function generationsAbove(life: Life, count: number): Life[][] {
  const generations = [[life]];
  for (let up = 0; up < count; up++) {
    const next: Life[] = [];
    for (const { parents } of generations[up]!) {
      for (let at = 0; at < parents.length && at < PARENTS_FOLLOWED; at++) next.push(parents[at]!);
    }
    generations.push(next);
  }
  return generations;
}

const manyMarriages = defineRule({
  code: 'many-marriages',
  severity: 'info',
  limits: { max: number(6, 'The most unions of one person.') },
  text: {
    en: [
      'Very many partners',
      'Check for families entered twice, and for namesakes merged into one person.',
    ],
    de: [
      'Sehr viele Partner',
      'Suchen Sie nach doppelt erfassten Familien und nach Namensgleichen, die zu einer Person wurden.',
    ],
    fr: [
      'Très nombreux conjoints',
      'Cherchez des familles saisies deux fois, ou des homonymes fusionnés en une seule personne.',
    ],
    pt: [
      'Demasiados cônjuges',
      'Procure famílias registadas duas vezes e homónimos fundidos numa só pessoa.',
    ],
  },
  *check({ genealogy }, { max }) {
    for (const { node, partnerIn } of genealogy.people) {
      if (partnerIn.length > max)
        yield { at: node, note: (say) => `${partnerIn.length}, ${say.limit(max)}` };
    }
  },
});

const manyChildren = defineRule({
  code: 'many-children',
  severity: 'info',
  limits: {
    maxOfMother: number(18, 'The most children of a woman.'),
    maxOfFather: number(30, 'The most children of anyone else.'),
  },
  text: {
    en: [
      'Very many children',
      'Check for children entered twice, and for two couples of the same names taken as one.',
    ],
    de: [
      'Sehr viele Kinder',
      'Suchen Sie nach doppelt erfassten Kindern und nach zwei namensgleichen Paaren, die zu einem wurden.',
    ],
    fr: [
      'Très nombreux enfants',
      'Cherchez des enfants saisis deux fois, ou deux couples homonymes pris pour un seul.',
    ],
    pt: [
      'Demasiados filhos',
      'Procure filhos registados duas vezes e dois casais homónimos tomados por um só.',
    ],
  },
  *check(context, { maxOfMother, maxOfFather }) {
    for (const { person, children } of context.view(timeline).lives) {
      if (children.length <= Math.min(maxOfMother, maxOfFather)) continue;
      const max = person.sex === 'female' ? maxOfMother : maxOfFather;
      if (children.length > max)
        yield { at: person.node, note: (say) => `${children.length}, ${say.limit(max)}` };
    }
  },
});

export const KINSHIP_RULES = [ownAncestor, closeKinMarriage, manyMarriages, manyChildren];
