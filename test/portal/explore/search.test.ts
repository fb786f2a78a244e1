import { findByName, previews } from '../../../portal/explore/picker/calls.ts';
import { hitRows, search } from '../../../portal/explore/search/calls.ts';
import {
  criteriaText,
  NO_CRITERIA,
  parseCriteria,
} from '../../../portal/explore/search/criteria.ts';
import { idsOf, nodesOf, workspaceOf } from '../../support/explorer.ts';

const penhales = workspaceOf();
const run = (criteria, more = {}) =>
  search(penhales, { criteria: { ...NO_CRITERIA, ...criteria }, limit: 5000, ...more });

test.each([
  [{ surname: 'fevre' }, 'I3'],
  [{ surname: 'fevre', matchCase: true }, ''],
  [{ surname: '*' }, ''],
  [{ surname: 'pen', sex: 'female' }, 'I1 I5'],
  [{ sex: 'unknown' }, 'I8'],
  [{ spouseSurname: 'adams', spouseGiven: 'mary' }, 'I2'],
  [{ spouseSurname: 'adams', spouseGiven: 'elise' }, ''],
  [{ place: 'corn', occupation: 'school' }, 'I1'],
  [{ born: '1871-02-09' }, 'I1'],
  [{ born: '1840-1868' }, 'I2 I3 I7'],
  [{ born: '..1800' }, 'I6'],
  [{ married: '1882' }, 'I2 I9'],
  [{ died: '1900..' }, 'I1 I2'],
  [{ history: 'twice' }, 'I2'],
  [{ history: 'never' }, 'I8 I10 I11 I12'],
  [{ history: 'divorced' }, 'I1 I7'],
  [{ history: 'once', except: true }, 'I8 I10 I11 I12'],
  [{ expression: 'children > 2' }, 'I2'],
])('finds people by %j', (criteria, ids) => {
  expect(idsOf(penhales, run(criteria).records)).toBe(ids);
});

test.each([
  [{ value: 'GOATS' }, 'I1'],
  [{ value: 'GOATS', matchCase: true }, ''],
  [{ value: '@S1@' }, 'I1'],
  [{ value: '^18[4]\\d$', isPattern: true }, 'I2 I3'],
  [{ value: '.*', isPattern: true, path: 'div' }, 'F5'],
  [{ value: 'ada', path: 'OBJE,FILE,TITL' }, 'M1'],
  [{ value: 'Truro', path: 'BIRT' }, ''],
  [{ value: 'Truro', path: 'BIRT', subordinates: true }, 'I1'],
  [{ value: '1940', path: 'BIRT', subordinates: true }, ''],
])('finds values by %j', (criteria, ids) => {
  expect(idsOf(penhales, run({ mode: 'values', ...criteria }).records)).toBe(ids);
});

test('lists matching lines under their record, with the match apart', () => {
  const { rows, criteria } = run({ mode: 'values', value: 'goat' });
  expect(hitRows(penhales, { nodes: rows, criteria })).toMatchObject([
    { record: { id: 'I1' } },
    { line: { path: 'INDI.NOTE', parts: ['Kept bees and ', 'goat', 's'] } },
  ]);
});

test('searches within a result of the other mode, and counts past the limit', () => {
  const within = run({ mode: 'values', value: '18', path: 'DATE' }).records;
  expect(idsOf(penhales, run({ surname: 'Penhale' }, { within }).records)).toBe('I1 I2');
  expect(run({}, { limit: 3 })).toMatchObject({ total: 12, listed: 3 });
});

test.each([
  [{ mode: 'values', value: '(', isPattern: true }, /Unterminated group/],
  [{ mode: 'values', path: 'a b' }, /no tag or tag path/],
  [{ born: 'spring' }, /not a date/],
])('says what is wrong with %j', (criteria, message) => {
  expect(() => run(criteria)).toThrow(message);
});

test('keeps criteria in an address', () => {
  const criteria = { ...NO_CRITERIA, surname: 'a&b=c', except: true, history: 'never' };
  expect(parseCriteria(criteriaText(criteria))).toEqual(criteria);
  expect(parseCriteria('sex=constructor')).toEqual(NO_CRITERIA);
});

describe('the picker', () => {
  test.each([
    ['lefev', 'I3'],
    ['pen, jor', 'I2'],
    ['ada', 'I1 I9'],
    ['am', 'I9 I10'],
    ['@i7@', 'I7'],
    ['7', 'I5'],
    ['F2', ''],
    ['?', ''],
  ])('finds %j', (query, ids) => {
    expect(idsOf(penhales, findByName(penhales, { query }))).toBe(ids);
  });

  test('offers families where they can be chosen', () => {
    expect(idsOf(penhales, findByName(penhales, { query: 'jory', withFamilies: true }))).toBe(
      'I2 F2 F6',
    );
  });

  test('previews life, parents and marriages in the user’s language and style', () => {
    const display = { name: '{given} {surname}', date: 'long', capitalSurnames: true };
    const german = workspaceOf(undefined, { language: 'de', display });
    expect(previews(german, { nodes: nodesOf(german, 'I1') })).toMatchObject([
      {
        name: 'Ada PENHALE',
        life: '* 9. Februar 1871, Truro, Cornwall · † 1940',
        kin: '/ Jory PENHALE & Élise LE FÈVRE · ⚭ 1895 Hugh CARNE',
      },
    ]);
  });
});
