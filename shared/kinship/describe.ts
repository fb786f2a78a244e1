import type { Language, Localized } from '../language/language.ts';
import type { Relationship, Step } from './relationship.ts';
import { german } from './words/de.ts';
import { english } from './words/en.ts';
import { french } from './words/fr.ts';
import { portuguese } from './words/pt.ts';
import type { InLaw, Term, Vocabulary } from './words/vocabulary.ts';

const VOCABULARIES: Localized<Vocabulary> = { en: english, de: german, fr: french, pt: portuguese };

const IN_LAWS = new Map<string, InLaw>([
  ['spouse parent', 'parent'],
  ['child spouse', 'child'],
  ['spouse sibling', 'sibling'],
  ['sibling spouse', 'sibling'],
  ['parent spouse', 'stepParent'],
  ['spouse child', 'stepChild'],
]);

/**
 * What the second person is to the first: "great-aunt", "wife’s second cousin once removed".
 *
 * @param reword Gives the user's own word for a term.
 */
export function describeRelationship(
  { steps }: Pick<Relationship, 'steps'>,
  language: Language,
  reword: (term: string) => string = (term) => term,
): string {
  const words = VOCABULARIES[language];
  if (steps.length === 0) return reword(words.self);

  const phrases: string[] = [];
  for (let at = 0; at < steps.length; at++) {
    const inLaw = IN_LAWS.get(`${roleOf(steps[at])} ${roleOf(steps[at + 1])}`);
    if (inLaw) at++;
    const step = steps[at]!;
    const forms = formsFor(inLaw ? words.inLaws[inLaw] : termOf(step, words), step);
    const isLast = at === steps.length - 1;
    phrases.push(
      forms
        .map(([word, female]) => (isLast ? reword(word) : words.possessor(reword(word), female)))
        .join(` ${words.or} `),
    );
  }
  return (words.possessorFirst ? phrases : phrases.reverse()).join(' ');
}

function termOf(step: Step, words: Vocabulary): Term {
  if (step.kind === 'blood') return words.blood(step);
  if (step.kind === 'partner') return step.married ? words.spouse : words.partner;
  return words.social(step);
}

function formsFor([male, female, neutral]: Term, { person }: Step): [string, female: boolean][] {
  if (person.sex === 'male') return [[male, false]];
  if (person.sex === 'female') return [[female, true]];
  if (neutral !== undefined) return [[neutral, false]];
  return [
    [male, false],
    [female, true],
  ];
}

function roleOf(step: Step | undefined): string {
  if (step?.kind === 'partner' && step.married) return 'spouse';
  if (step?.kind !== 'blood' || step.half || step.up > 1 || step.down > 1) return 'other';
  return step.down === 0 ? 'parent' : step.up === 0 ? 'child' : 'sibling';
}
