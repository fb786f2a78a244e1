import { LANGUAGES } from '../../shared/language/language.ts';
import { language } from '../app/appearance.ts';
import { choice, defineSettings, freeText, toggle } from '../app/settings.ts';
import { NUMBERINGS, type Viewpoint } from '../worker/protocol.ts';

export const display = defineSettings('display', {
  outputLanguage: choice('asInterface', ...LANGUAGES),
  nameOrder: choice('surnameFirst', 'givenFirst'),
  date: choice('short', 'long', 'numeric', 'gedcom'),
  place: choice('spaced', 'tight', 'levels'),
  numbering: choice(...NUMBERINGS),
  symbolSet: choice('graphic', 'plain', 'register', 'words'),
  everydayNameTag: freeText('NICK'),
  capitalSurnames: toggle(false),
  baptismForBirth: toggle(true),
  burialForDeath: toggle(false),
});

/** An empty one is that of the chosen set. */
export const symbols = defineSettings('symbols', {
  birth: freeText(),
  baptism: freeText(),
  childOf: freeText(),
  engagement: freeText(),
  marriage: freeText(),
  divorce: freeText(),
  occupation: freeText(),
  residence: freeText(),
  death: freeText(),
  burial: freeText(),
});

const NAME_PATTERNS = {
  surnameFirst: '{surname}, {prefix} {given} {suffix}',
  givenFirst: '{prefix} {given} {surname} {suffix}',
};

export function readingPreferences(): Omit<Viewpoint, 'proband'> {
  const { outputLanguage, nameOrder, numbering, ...options } = display.value;
  const ownSymbols = Object.entries(symbols.value).filter(([, symbol]) => symbol !== '');
  return {
    language: outputLanguage === 'asInterface' ? language.value : outputLanguage,
    numbering,
    display: {
      ...options,
      name: NAME_PATTERNS[nameOrder],
      symbols: Object.fromEntries(ownSymbols),
    },
  };
}
