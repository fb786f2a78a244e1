import { parseDate } from '../../../shared/dates/parse.ts';
import { EDITIONS, grammarOf } from '../../../shared/grammar/grammar.ts';
import { DisplayOptions } from '../../../shared/language/display-options.ts';
import { defineLabels } from '../../../shared/language/labels.ts';
import { TAG_LABELS } from '../../../shared/language/tag-labels.ts';
import { Wording } from '../../../shared/language/wording.ts';
import { genealogyOf, treeOf } from '../../support/trees.ts';

const genealogy = genealogyOf(`
  0 @I1@ INDI
  1 NAME Dr. Ada Lene /van Eck/ II
  2 NPFX Dr.
  2 SPFX van
  2 NICK Addy
  1 BIRT
  2 DATE 7 MAR 1862
  1 DEAT
  2 DATE 1901
  0 @I2@ INDI
  1 NAME Jost
  1 CHR
  2 DATE 1790
  1 BURI
  2 DATE ABT 1850
  0 @I3@ INDI`);
const [ada, jost, nameless] = genealogy.people;

const wording = (display = {}, language = 'en', labels = {}, tree = genealogy.tree) =>
  new Wording({ language, labels, display: DisplayOptions.parse(display) }, tree);

test.each([
  ['short', 'en', '9 FEB 1871', '9 Feb 1871'],
  ['long', 'en', '9 FEB 1871', '9 February 1871'],
  ['numeric', 'en', '9 FEB 1871', '09/02/1871'],
  ['gedcom', 'de', 'ABT 9 MAY 1871', 'ABT 9 MAY 1871'],
  ['short', 'de', 'BEF 9 MAR 1871', 'vor 9. März 1871'],
  ['long', 'pt', 'FEB 1871', 'fevereiro de 1871'],
  ['long', 'fr', 'BET 1870 AND AUG 1871', 'entre 1870 et août 1871'],
  ['DD-MM-YYYY', 'en', '7 MAR 1862', '07-03-1862'],
  ['MM.DD.YYYY', 'en', 'MAR 1862', '03.1862'],
  ['YYYY/M/D', 'en', '7 MAR 1862', '1862/3/7'],
  ['YYYY.MM.DD', 'en', '1862', '1862'],
  ['DD. Mon. YYYY', 'de', '7 FEB 1862', '07. Feb. 1862'],
  ['Mon YYYY', 'en', '7 MAR 1862', 'Mar 1862'],
  ['YYYY', 'en', 'AFT 7 MAR 1862', 'after 1862'],
  ['YYYY', 'en', '@#DFRENCH R@ 18 BRUM 8', '1799'],
  ['numeric', 'fr', '@#DFRENCH R@ 18 BRUM 8', '18 brumaire an 8'],
  ['short', 'en', '@#DJULIAN@ 10 APR 1750', '10 Apr 1750 (Julian)'],
  ['short', 'en', '12 FEB 1721/22', '12 Feb 1721/22'],
  ['short', 'en', '44 BC', '44 BC'],
  ['short', 'en', 'at harvest', 'at harvest'],
])('dates in the style %s, in %s: %s', (date, language, text, shown) => {
  expect(wording({ date }, language).date(parseDate(text))).toBe(shown);
});

test.each([
  [undefined, 'van Eck, Dr. Ada Lene II'],
  ['{given} {surname}', 'Ada Lene van Eck'],
  ['{given} {prefix} {surname} {suffix}', 'Ada Lene Dr. van Eck II'],
  ['{surname} {suffix}, {prefix} {given}', 'van Eck II, Dr. Ada Lene'],
  ['{prefix} {surname} {suffix},\n{given}', 'Dr. van Eck II,\nAda Lene'],
])('names in the order %j', (name, shown) => {
  expect(wording({ name }).name(ada.name)).toBe(shown);
  expect(wording({ name }).name(jost.name)).toBe('Jost');
  expect(wording({ name }).name(nameless.name)).toBe('Unknown');
});

test.each([
  [{ person: '({id}) {name}', capitalSurnames: true }, '(I1) VAN ECK Ada Lene'],
  [{ person: '{name} {id} - {dates}', date: 'numeric' }, 'van Eck Ada Lene I1 - 07/03/1862–1901'],
  [{ person: '{everyday} {events}', symbolSet: 'words' }, 'Addy b. 7 Mar 1862, d. 1901'],
  [{ person: '{events}', symbols: { death: '+' } }, '* 7 Mar 1862, + 1901'],
])('the label of a person with %j', (display, shown) => {
  expect(wording({ name: '{surname} {given}', ...display }).person(ada)).toBe(shown);
});

test('a substitute for birth or death keeps its own symbol', () => {
  expect(wording().person(jost)).toBe('Jost (~1790–)');
  expect(wording({ baptismForBirth: false }).person(jost)).toBe('Jost');
  expect(wording({ burialForDeath: true }).lifeSpan(jost)).toBe('~1790–▭c. 1850');
});

test('places lose their empty levels, and can name the others', () => {
  const tree = treeOf('1 PLAC\n2 FORM Hamlet, Town, County');
  const shown = (place) => wording({ place }, 'en', {}, tree).place(',Hythe , Kent');
  expect(['spaced', 'tight', 'levels'].map(shown)).toEqual([
    'Hythe, Kent',
    'Hythe,Kent',
    'Town: Hythe, County: Kent',
  ]);
});

test('labels have plurals and can be overridden', () => {
  const table = defineLabels('t', {
    n: ['{count} son|{count} sons', '{count} Sohn|{count} Söhne', '', ''],
  });
  expect(wording({}, 'de').labels(table)('n', { count: 1 })).toBe('1 Sohn');
  expect(wording({}, 'de').labels(table)('n', { count: 1200 })).toBe('1.200 Söhne');
  expect(wording({}, 'de', { 't.n': '{count} Buben' }).labels(table)('n', { count: 2 })).toBe(
    '2 Buben',
  );
});

test.each(EDITIONS)('every tag of GEDCOM %s has a label', (edition) => {
  const tags = [...grammarOf(edition).tags];
  expect(tags.filter((tag) => !Object.hasOwn(TAG_LABELS.texts, tag))).toEqual([]);
});

test('tags and values have labels, also those that only the user knows', () => {
  const own = wording({}, 'fr', { 'tag._HEIM': 'Origine', 'value.TYPE.secret': '' });
  expect(['RESN', '_EMAIL', '_HEIM', '_SHOE_SIZE'].map((tag) => own.tag(tag))).toEqual([
    'Restriction',
    'Courriel',
    'Origine',
    'Shoe size',
  ]);
  expect(own.tag('constructor')).toBe('constructor');
  expect([own.value('ROLE', 'witn'), own.value('TYPE', 'secret')]).toEqual(['Témoin', '']);
});

test.each([
  [{}, 'de', ['Eck', 'Müller', 'Muff', "'t Hart", 'van Dam', '?']],
  [{ umlauts: 'a' }, 'de', ['Eck', 'Muff', 'Müller', "'t Hart", 'van Dam', '?']],
  [{ ignoreParticles: true }, 'fr', ['van Dam', 'Eck', "'t Hart", 'Muff', 'Müller', '?']],
  [{ ignoreCharacters: 'E' }, 'en', ['Eck', 'Müller', 'Muff', "'t Hart", 'van Dam', '?']],
])('alphabetical order with %j in %s', (sorting, language, order) => {
  expect(order.toReversed().sort(wording({ sorting }, language).collation.compare)).toEqual(order);
});

test('a pattern with an unknown field is refused', () => {
  expect(() => DisplayOptions.parse({ name: '{family}' })).toThrow('{surname}');
});

test.each(['en', 'de', 'fr', 'pt'])(
  'whole numbers are grouped as Intl groups them in %s',
  (language) => {
    for (const value of [0, -100, 999, 1000, -12_345, 1_234_567]) {
      expect(wording({}, language).number(value)).toBe(
        new Intl.NumberFormat(language).format(value),
      );
    }
  },
);
