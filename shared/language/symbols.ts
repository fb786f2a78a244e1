import { defineLabels } from './labels.ts';

/** The signs of events as words, which the `words` set of symbols prints. */
export const SYMBOL_WORDS = defineLabels('symbol', {
  birth: ['b.', 'geb.', 'n.', 'n.'],
  baptism: ['bap.', 'get.', 'bapt.', 'bat.'],
  death: ['d.', 'gest.', 'd.', 'f.'],
  burial: ['bur.', 'begr.', 'inh.', 'sep.'],
  killedInAction: ['killed', 'gef.', 'tué', 'morto em combate'],
  engagement: ['eng.', 'verl.', 'fianç.', 'noiv.'],
  marriage: ['m.', 'verh.', 'mar.', 'c.'],
  divorce: ['div.', 'gesch.', 'div.', 'div.'],
  unmarried: ['unm.', 'unverh.', 'union libre', 'união'],
  unknownUnion: ['with', 'mit', 'avec', 'com'],
  childOf: ['child of', 'Kind von', 'enfant de', 'filho(a) de'],
  occupation: ['occ.', 'Beruf', 'prof.', 'prof.'],
  residence: ['res.', 'wohnh.', 'dom.', 'res.'],
});

export type SymbolName = keyof typeof SYMBOL_WORDS.texts;

export const SYMBOL_NAMES = Object.keys(SYMBOL_WORDS.texts) as SymbolName[];

const PLAIN: Readonly<Record<SymbolName, string>> = {
  birth: '*',
  baptism: '~',
  death: '+',
  burial: '[]',
  killedInAction: 'X',
  engagement: 'o',
  marriage: 'x',
  divorce: 'o|o',
  unmarried: 'o-o',
  unknownUnion: '&',
  childOf: '/',
  occupation: '=',
  residence: '^',
};

export const SYMBOL_SETS = {
  graphic: {
    ...PLAIN,
    death: '†',
    burial: '▭',
    killedInAction: '⚔\ufe0e',
    engagement: '⚬',
    marriage: '⚭',
    divorce: '⚮',
    unmarried: '⚯',
    residence: '⌂',
  },
  plain: PLAIN,
  /** As German local family books print them. */
  register: { ...PLAIN, burial: '=', marriage: 'oo', occupation: '#' },
} as const satisfies Record<string, Record<SymbolName, string>>;

export const SYMBOL_OF_TAG: ReadonlyMap<string, SymbolName> = new Map([
  ['BIRT', 'birth'],
  ['CHR', 'baptism'],
  ['BAPM', 'baptism'],
  ['DEAT', 'death'],
  ['BURI', 'burial'],
  ['CREM', 'burial'],
  ['ENGA', 'engagement'],
  ['MARR', 'marriage'],
  ['DIV', 'divorce'],
  ['OCCU', 'occupation'],
  ['RESI', 'residence'],
]);
