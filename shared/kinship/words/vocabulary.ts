import type { BloodTie, SocialTie } from '../relationship.ts';

/** The words for a man and for a woman, and for either where the language has one. */
export type Term = readonly [male: string, female: string, neutral?: string];

/** The relatives by marriage that have a word of their own. */
export type InLaw = 'parent' | 'child' | 'sibling' | 'stepParent' | 'stepChild';

export interface Vocabulary {
  readonly self: string;
  readonly or: string;
  readonly spouse: Term;
  readonly partner: Term;
  readonly inLaws: Readonly<Record<InLaw, Term>>;
  blood(tie: BloodTie): Term;
  social(tie: SocialTie): Term;
  /** The form that names whose relative someone is: "wife's", "de l'épouse". */
  possessor(word: string, female: boolean): string;
  readonly possessorFirst: boolean;
}

export function inflect(term: Term, change: (word: string, female: boolean) => string): Term {
  const [male, female, neutral] = term;
  return [change(male, false), change(female, true), neutral && change(neutral, false)];
}
