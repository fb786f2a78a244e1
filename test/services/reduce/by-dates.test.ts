import { born, died, married, reduced, reducedSketch } from '../../support/reduction.ts';

const isProtected = (lines, privacy) =>
  reduced(`0 @A@ INDI${lines}`, { privacy }).protectedIds === 'A';

test.each([
  [born(1930) + died(1980), [false, false, true]],
  [born(1920) + married(1940), [false, true, true]],
  [born(1900) + married(1960), [true, false, true]],
  [born(1900) + married(1925) + married(1960), [true, false, true]],
  ['|1 CHR|2 DATE 1950', [true, true, true]],
  [`${born(1900)}|1 BURI|2 DATE 2000`, [true, true, true]],
  [died('15 JUN 1996'), [false, false, false]],
  [died('16 JUN 1996'), [true, true, true]],
  [died(1996), [true, true, true]],
  [died('ABT 1995'), [false, false, false]],
  [died('BET 1980 AND 2000'), [true, true, true]],
  ['', [false, false, false]],
])('each method on %s', (lines, expected) => {
  const methods = ['death-marriage-birth', 'death-birth-marriage', 'any-event'];
  expect(methods.map((method) => isProtected(lines, { method }))).toEqual(expected);
});

test('a limit of 0 skips its test, and DEAT Y can release', () => {
  expect(isProtected(died(2020), { method: 'any-event', deathYears: 0 })).toBe(false);
  const lines = `${born(1990)}|1 DEAT Y`;
  expect(isProtected(lines, { method: 'any-event' })).toBe(true);
  expect(isProtected(lines, { method: 'any-event', releaseDeceased: true })).toBe(false);
});

test.each([
  ['as-stated', false],
  ['recent', true],
  ['recent-within-birth-years', true],
  ['settled-by-birth', false],
])('born 1890 and died after 1975, with AFT %s', (afterDates, expected) => {
  const privacy = { method: 'death-birth-marriage', dateRules: { afterDates } };
  expect(isProtected(born(1890) + died('AFT 1975'), privacy)).toBe(expected);
});

describe('people without dates', () => {
  const people = {
    U: 'M',
    P: 'F',
    C: 'M',
    G: 'M',
    Y: `F${born(1980)}`,
    O: `M${born(1700)}${died(1760)}`,
    Q: 'M',
    R: 'F',
    S: 'M',
    T: 'F',
  };
  const families = ['P+Y>C', 'C+_>G', 'O+R>S', 'Q+_>O', 'S+_>T'];
  const protectedBy = (dateRules, order = people) =>
    reducedSketch(order, families, { privacy: { method: 'any-event', dateRules } })
      .protectedIds.split(' ')
      .sort()
      .join('');

  test.each([
    [{}, 'Y'],
    [{ protectUndated: ['protected-parent'] }, 'CGY'],
    [{ protectUndated: ['protected-partner'] }, 'PY'],
    [{ protectUndated: ['all'] }, 'CGPQRSTUY'],
    [{ missingDeathIsRecent: true, releaseUndated: ['old-child'] }, 'CGPRSTUY'],
    [{ missingDeathIsRecent: true, releaseUndated: ['free-partner'] }, 'CGPQSTUY'],
    [{ missingDeathIsRecent: true, releaseUndated: ['old-parents'] }, 'CGPQRTUY'],
    [{ protectUndated: ['all'], releaseUndated: ['no-parents'] }, 'CGSTY'],
  ])('%j, in either order of the records', (rules, expected) => {
    expect(protectedBy(rules)).toBe(expected);
    expect(protectedBy(rules, Object.fromEntries(Object.entries(people).reverse()))).toBe(expected);
  });
});

test.each([
  [{ method: 'each-event' }, 'needs the treatment mask'],
  [{ mask: { dates: 'remove' } }, 'needs the treatment mask'],
  [{ treatment: 'mask', mask: { places: 'remove', placeText: 'x' } }, 'needs places: replace'],
  [
    { method: 'any-event', dateRules: { releaseUndated: ['no-parents'] } },
    'needs missingDeathIsRecent',
  ],
  [{ dateRules: { missingDeathIsRecent: true } }, 'do not apply'],
])('refuses %j', (privacy, message) => {
  expect(() => isProtected('', privacy)).toThrow(message);
});
