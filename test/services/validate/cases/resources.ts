import { sketch } from '../../../support/families.ts';
import { couple, named, person } from '../support.ts';

const places = (...texts) => `0 @I1@ INDI${texts.map((text) => `|1 RESI|2 PLAC ${text}`).join('')}`;
const FORM = '1 PLAC|2 FORM Town, County, Country|';
const often = (text) => Array(10).fill(text);
const media = (path) => `0 @M1@ OBJE|1 FILE ${path}`;
const archive = (path) => ({ records: media(path), mediaFiles: ['photos/ada.jpg', 'tom.jpg'] });

export const RESOURCES = {
  'place-off-form': {
    raises: [
      FORM + places('Leeds, England', 'Leeds,England'),
      `${places('Leeds')}|3 FORM Town, Country`,
    ],
    passes: [FORM + places(', Kent, England'), places('Leeds, England')],
  },
  'missing-place-form': { raises: [places('Leeds')], passes: [FORM + places('Leeds'), person('')] },
  'place-variant': {
    raises: [places('Köln', 'Köln', 'KOLN'), places('Leeds,,England', 'Leeds, England')],
    passes: [places('Leeds,England', 'Leeds, England'), places('Leeds', 'Leeds, England')],
  },
  'rare-place-spelling': {
    raises: [places(...often('Concord, Mass'), 'Concrod, Mass')],
    passes: [places(...often('Boston, Suffolk'), 'Bolton, Worcester')],
  },
  'place-looks-like-date': {
    raises: [places('4 JUL 1850'), places('abt 1850'), places('1850')],
    passes: [places('8750'), places('1850 Mill Road')],
  },
  'missing-media-file': {
    raises: [archive('ida.jpg'), { records: media('ida.jpg'), severity: 'info' }],
    passes: [archive('C:\\Tree\\photos\\ada.jpg'), archive('https://example.org/ida.jpg')],
  },
  'media-path-in-archive': {
    raises: [archive('photos/ada.jpg')],
    passes: [archive('tom.jpg'), media('photos/ada.jpg')],
  },
  'media-clean-up': {
    raises: [
      media('C:\\ada.jpg'),
      media('https://example.org/a'),
      `${media('a')}|1 FILE b`,
      `${media('a')}|0 @M2@ OBJE|1 FILE a`,
      named('A', '|1 OBJE|2 FILE a'),
    ],
    passes: [
      media('photos/ada.jpg'),
      { records: media('/ada.jpg'), limits: { traits: ['remote'] } },
    ],
  },
};

const window = (events, limits) => ({
  records: person(events),
  limits: { from: '1850', to: 'JUN 1860', ...limits },
});
const missing = (records, limits) => ({ records, limits });

export const LISTS = {
  'free-text-date': {
    raises: [person('BIRT (at sea)')],
    passes: [person('BIRT INT 1850 (at sea)')],
  },
  'bce-date': { raises: [person('BIRT 44 B.C.')], passes: [person('BIRT 44')] },
  'non-gregorian-date': {
    raises: [person('BIRT @#DJULIAN@ 1700')],
    passes: [person('BIRT @#DGREGORIAN@ 1700')],
  },
  'date-in-window': {
    raises: [
      window('BIRT 30 JUN 1860'),
      window('BIRT BET 1800 AND 1900'),
      window('BIRT 1800, DEAT 1855', { events: ['BIRT', 'DEAT'] }),
      window('BIRT 1855', { events: ['BIRT', 'DEAT'], join: 'and', undated: 'also' }),
      window('BIRT', { undated: 'only' }),
    ],
    passes: [
      window('BIRT 1 JUL 1860'),
      window('CHR 1855'),
      window('BIRT 1800, DEAT 1855', { events: ['BIRT', 'DEAT'], join: 'and' }),
      window('BIRT 1855', { undated: 'only' }),
    ],
  },
  'missing-date': {
    raises: [
      person('BIRT'),
      missing(person(''), { includeAbsent: true, surnames: ['t?s*'] }),
      missing(person('BIRT 1850, CHR'), { modes: ['birth-or-baptism'] }),
      missing(person('BIRT 1850, DEAT'), { modes: ['death-and-burial'], deathAboveYears: 100 }),
      missing(person('BIRT, DEAT'), { modes: ['birth-and-baptism', 'all-four'] }),
      missing(couple('', '', 'MARR, DIV 1860'), { modes: ['marriage', 'divorce'] }),
    ],
    passes: [
      person(''),
      person('BIRT, CHR 1850'),
      missing(person('BIRT'), { surnames: ['Lee'] }),
      missing(person('BIRT 1990, DEAT'), { modes: ['death-or-burial'], deathAboveYears: 100 }),
    ],
  },
  restricted: { raises: [named('A', '|1 BIRT|2 RESN privacy')], passes: [named('A')] },
  'void-pointer': {
    raises: [{ records: named('A', '|1 FAMC @VOID@'), version: '7.0' }],
    passes: [named('A', '|1 FAMC @F1@')],
  },
  'other-sex': { raises: [named('A', '|1 SEX U')], passes: [named('A', '|1 SEX F')] },
  'same-sex-couple': {
    raises: [sketch({ A: 'F', B: 'F' }, 'A+B')],
    passes: [sketch({ A: 'U', B: 'U' }, 'A+B')],
  },
};
