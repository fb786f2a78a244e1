import { inflect, type Term, type Vocabulary } from './vocabulary.ts';

const PARENT: Term = ['Vater', 'Mutter'];
const CHILD: Term = ['Sohn', 'Tochter', 'Kind'];
const SIBLING: Term = ['Bruder', 'Schwester'];
const CLOSE = { parent: PARENT, child: CHILD, sibling: SIBLING };

export const german: Vocabulary = {
  self: 'dieselbe Person',
  or: 'oder',
  spouse: ['Ehemann', 'Ehefrau'],
  partner: ['Partner', 'Partnerin'],
  inLaws: {
    parent: compound('schwieger', PARENT),
    child: compound('schwieger', CHILD),
    sibling: ['Schwager', 'Schwägerin'],
    stepParent: compound('stief', PARENT),
    stepChild: compound('stief', CHILD),
  },

  blood({ up, down, half }) {
    if (down === 0) return compound(generations(up - 1), PARENT);
    if (up === 0) {
      return down === 1 ? CHILD : compound(ur(down - 2), ['Enkel', 'Enkelin', 'Enkelkind']);
    }

    // A parent's cousin is an uncle of the second degree, and a cousin's son such a nephew.
    const degree = Math.min(up, down) - (up === down ? 1 : 0);
    const side: Term = up > down ? ['Onkel', 'Tante'] : ['Neffe', 'Nichte'];
    const peer: Term = up === 1 ? SIBLING : ['Cousin', 'Cousine'];
    const term = up === down ? peer : compound(generations(Math.abs(up - down) - 1), side);
    return inflect(compound(half ? 'halb' : '', term), (word) =>
      degree > 1 ? `${word} ${degree}. Grades` : word,
    );
  },

  social({ kind, parentage }) {
    if (parentage === 'adopted') return compound('adoptiv', CLOSE[kind]);
    if (parentage === 'foster') return compound('pflege', CLOSE[kind]);
    const remark = parentage === 'uncertain' ? 'vermutlich' : 'nicht leiblich';
    return inflect(CLOSE[kind], (word) => `${word} (${remark})`);
  },

  possessor(word, female) {
    if (female) return `der ${word}`;
    const [noun = '', ...rest] = word.split(' ');
    const ending = /neffe$/i.test(noun) ? 'n' : /(sohn|mann|kind)$/i.test(noun) ? 'es' : 's';
    return ['des', noun + ending, ...rest].join(' ');
  },
  possessorFirst: false,
};

function generations(count: number): string {
  return count === 0 ? '' : `${ur(count - 1)}groß`;
}

function ur(count: number): string {
  return count <= 2 ? 'ur'.repeat(count) : `${count}×-Ur`;
}

function compound(prefix: string, term: Term): Term {
  if (prefix === '') return term;
  return inflect(term, (word) => {
    const start = prefix.charAt(0).toUpperCase() + prefix.slice(1);
    return /^\d/.test(word) ? `${start}-${word}` : start + word.toLowerCase();
  });
}
