import fc from 'fast-check';
import calendars from 'world-calendars';
import { addYears, dateOn, dayOf, dayOfIso } from '../../../shared/dates/calendars.ts';

const days = fc.integer({ min: 1_721_500, max: 2_500_000 });
const forAllDays = (check) => fc.assert(fc.property(days, check), { seed: 1, numRuns: 500 });

test.each(['gregorian', 'julian', 'hebrew'] as const)('%s agrees with world-calendars', (name) => {
  forAllDays((day) => {
    const oracle = calendars.instance(name).fromJD(day - 0.5);
    const date = dateOn(name, day);
    // The two number the Hebrew months from different ones.
    expect([date.year, date.day]).toEqual([oracle.year(), oracle.day()]);
    expect(dayOf(name, date)).toBe(day);
  });
});

test('the French Republican calendar runs from 1792 to 1805', () => {
  expect(dateOn('french', dayOfIso('1792-09-22'))).toEqual({ year: 1, month: 1, day: 1 });
  expect(dateOn('french', dayOfIso('1805-12-31'))).toEqual({ year: 14, month: 4, day: 10 });
});

test('a leap day falls back to the 28th', () => {
  expect(addYears(dayOfIso('2000-02-29'), -100)).toBe(dayOfIso('1900-02-28'));
});
