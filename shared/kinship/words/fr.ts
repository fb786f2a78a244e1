import { inflect, type Term, type Vocabulary } from './vocabulary.ts';

const PARENT: Term = ['père', 'mère', 'parent'];
const CHILD: Term = ['fils', 'fille', 'enfant'];
const SIBLING: Term = ['frère', 'sœur'];
const CLOSE = { parent: PARENT, child: CHILD, sibling: SIBLING };

export const french: Vocabulary = {
  self: 'la même personne',
  or: 'ou',
  spouse: ['époux', 'épouse'],
  partner: ['compagnon', 'compagne'],
  inLaws: {
    parent: ['beau-père', 'belle-mère'],
    child: ['gendre', 'belle-fille'],
    sibling: ['beau-frère', 'belle-sœur'],
    stepParent: ['beau-père', 'belle-mère'],
    stepChild: ['beau-fils', 'belle-fille'],
  },

  blood({ up, down, half }) {
    if (down === 0) return up > 4 ? remote(['aïeul', 'aïeule'], up) : elder(PARENT, up - 1);
    if (up === 0) {
      return down > 4 ? remote(['descendant', 'descendante'], down) : younger(CHILD, down - 1);
    }
    return inflect(collateral(up, down), (word) => (half ? `demi-${word}` : word));
  },

  social({ kind, parentage }) {
    return inflect(CLOSE[kind], (word, female) => {
      if (parentage === 'adopted') return `${word} ${female ? 'adoptive' : 'adoptif'}`;
      if (parentage === 'foster') return `${word} d’accueil`;
      if (parentage === 'uncertain') return `${word} ${female ? 'présumée' : 'présumé'}`;
      return `${word} non biologique`;
    });
  },

  possessor(word, female) {
    if (/^[aeéo]/.test(word)) return `de l’${word}`;
    return `${female ? 'de la' : 'du'} ${word}`;
  },
  possessorFirst: false,
};

function collateral(up: number, down: number): Term {
  if (up === 1 && down === 1) return SIBLING;
  if (down === 1) return elder(['oncle', 'tante'], up - 2);
  if (up === 1) return younger(['neveu', 'nièce'], down - 2);
  if (up === 2 && down === 2) return ['cousin germain', 'cousine germaine'];
  if (up === 3 && down === 3) return ['cousin issu de germain', 'cousine issue de germain'];
  // Civil law counts a degree for each birth on the way up and down.
  return inflect(['cousin', 'cousine'], (word) => `${word} au ${up + down}e degré`);
}

function elder(term: Term, generations: number): Term {
  return generations === 0 ? term : inflect(term, (word) => `${behind(generations)}grand-${word}`);
}

function younger(term: Term, generations: number): Term {
  if (generations === 0) return term;
  return inflect(term, (word, female) => `${behind(generations)}petit${female ? 'e' : ''}-${word}`);
}

function behind(generations: number): string {
  return generations <= 3 ? 'arrière-'.repeat(generations - 1) : `arrière(×${generations - 1})-`;
}

function remote(term: Term, generations: number): Term {
  return inflect(term, (word) => `${word} à la ${generations}e génération`);
}
