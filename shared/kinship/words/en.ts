import { inflect, type Term, type Vocabulary } from './vocabulary.ts';

const PARENT: Term = ['father', 'mother', 'parent'];
const CHILD: Term = ['son', 'daughter', 'child'];
const SIBLING: Term = ['brother', 'sister', 'sibling'];
const CLOSE = { parent: PARENT, child: CHILD, sibling: SIBLING };

const DEGREES = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');

export const english: Vocabulary = {
  self: 'the same person',
  or: 'or',
  spouse: ['husband', 'wife', 'spouse'],
  partner: ['partner', 'partner', 'partner'],
  inLaws: {
    parent: inflect(PARENT, (word) => `${word}-in-law`),
    child: inflect(CHILD, (word) => `${word}-in-law`),
    sibling: inflect(SIBLING, (word) => `${word}-in-law`),
    stepParent: prefixed('step', PARENT),
    stepChild: prefixed('step', CHILD),
  },

  blood({ up, down, half }) {
    if (down === 0) return lineal(PARENT, up);
    if (up === 0) return lineal(CHILD, down);
    const halved = (term: Term): Term => prefixed(half ? 'half-' : '', term);
    if (up === 1 && down === 1) return halved(SIBLING);
    if (down === 1) return halved(prefixed(greats(up - 2), ['uncle', 'aunt']));
    if (up === 1) return halved(prefixed(greats(down - 2), ['nephew', 'niece']));

    const degree = Math.min(up, down) - 1;
    const cousin = `${DEGREES[degree - 1] ?? ordinal(degree)} cousin${removed(Math.abs(up - down))}`;
    return prefixed(half ? 'half ' : '', [cousin, cousin, cousin]);
  },

  social({ kind, parentage }) {
    if (parentage === 'adopted') {
      return prefixed(kind === 'child' ? 'adopted ' : 'adoptive ', CLOSE[kind]);
    }
    if (parentage === 'foster') return prefixed('foster ', CLOSE[kind]);
    if (parentage === 'uncertain') return prefixed('presumed ', CLOSE[kind]);
    return prefixed('non-biological ', CLOSE[kind]);
  },

  possessor: (word) => `${word}’s`,
  possessorFirst: true,
};

function prefixed(prefix: string, term: Term): Term {
  return inflect(term, (word) => prefix + word);
}

function lineal(term: Term, generations: number): Term {
  return generations === 1 ? term : prefixed(`${greats(generations - 2)}grand`, term);
}

function greats(count: number): string {
  return count <= 2 ? 'great-'.repeat(count) : `${ordinal(count)} great-`;
}

function removed(generations: number): string {
  if (generations === 0) return '';
  return ` ${['once', 'twice'][generations - 1] ?? `${generations} times`} removed`;
}

function ordinal(number: number): string {
  const teen = Math.floor(number / 10) % 10 === 1;
  return `${number}${(teen ? undefined : ['th', 'st', 'nd', 'rd'][number % 10]) ?? 'th'}`;
}
