import { inflect, type Term, type Vocabulary } from './vocabulary.ts';

const PARENT: Term = ['pai', 'mãe'];
const CHILD: Term = ['filho', 'filha'];
const SIBLING: Term = ['irmão', 'irmã'];
const CLOSE = { parent: PARENT, child: CHILD, sibling: SIBLING };

export const portuguese: Vocabulary = {
  self: 'a mesma pessoa',
  or: 'ou',
  spouse: ['marido', 'esposa', 'cônjuge'],
  partner: ['companheiro', 'companheira'],
  inLaws: {
    parent: ['sogro', 'sogra'],
    child: ['genro', 'nora'],
    sibling: ['cunhado', 'cunhada'],
    stepParent: ['padrasto', 'madrasta'],
    stepChild: ['enteado', 'enteada'],
  },

  blood({ up, down, half }) {
    if (down === 0) return up === 1 ? PARENT : ancestor(up);
    if (up === 0) return down === 1 ? CHILD : descendant(down);
    return inflect(collateral(up, down), (word, female) =>
      half ? `${female ? 'meia' : 'meio'}-${word}` : word,
    );
  },

  social({ kind, parentage }) {
    return inflect(CLOSE[kind], (word, female) => {
      const ending = female ? 'a' : 'o';
      if (parentage === 'adopted') return `${word} adotiv${ending}`;
      if (parentage === 'foster') return `${word} de criação`;
      return `${word} ${parentage === 'uncertain' ? 'presumid' : 'não biológic'}${ending}`;
    });
  },

  possessor: (word, female) => `${female ? 'da' : 'do'} ${word}`,
  possessorFirst: false,
};

function collateral(up: number, down: number): Term {
  if (up === 1 && down === 1) return SIBLING;
  if (down === 1) return removed(['tio', 'tia'], up - 1, ancestor);
  if (up === 1) return removed(['sobrinho', 'sobrinha'], down - 1, descendant);

  const degree = Math.min(up, down) - 1;
  const apart = Math.abs(up - down);
  const distance = `, com ${apart} ${apart === 1 ? 'geração' : 'gerações'} de diferença`;
  return inflect(
    ['primo', 'prima'],
    (word) => `${word} em ${degree}.º grau${apart === 0 ? '' : distance}`,
  );
}

function removed(term: Term, generations: number, lineal: (count: number) => Term): Term {
  if (generations === 1) return term;
  const [male, female] = lineal(generations);
  return [`${term[0]}-${male}`, `${term[1]}-${female}`];
}

function ancestor(generations: number): Term {
  return counted(['avô', 'avó'], ['', 'bis', 'tris', 'tetr'], generations);
}

function descendant(generations: number): Term {
  return counted(['neto', 'neta'], ['', 'bis', 'tri', 'tetra'], generations);
}

function counted(term: Term, prefixes: readonly string[], generations: number): Term {
  const prefix = prefixes[generations - 2];
  return inflect(term, (word, female) =>
    prefix === undefined ? `${generations - 1}.${female ? 'ª' : 'º'} ${word}` : prefix + word,
  );
}
