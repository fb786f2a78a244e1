import { NormaliseOptions } from '../../../shared/text/normalise-options.ts';
import { createNormaliser } from '../../../shared/text/normalise.ts';

test.each([
  ['given', ' Ada   Mary ', {}, 'Ada Mary'],
  ['given', 'n.n.', {}, ''],
  ['given', '(N.N.)', { stripFromGivenNames: '()' }, ''],
  ['given', 'Heinrich XXIV.', {}, 'Heinrich 24'],
  ['given', 'Heinrich 24. Otto IV', { numerals: 'drop' }, 'Heinrich Otto'],
  ['given', 'Heinrich IV.', { numerals: 'keep' }, 'Heinrich IV.'],
  ['given', 'V. Mary C. LI', {}, 'V. Mary C. LI'],
  ['surname', '*Thorne*', { stripFromSurnames: '*' }, 'Thorne'],
  ['surname', '*Thorne*', { stripFromGivenNames: '*' }, '*Thorne*'],
  ['place', ',Leeds,, ?,England', {}, 'Leeds, England'],
  ['place', ',Leeds,,York,England', { placeParts: 2 }, 'Leeds, York'],
])('%s %j with %j is %j', (part, text, options, expected) => {
  expect(createNormaliser(NormaliseOptions.parse(options))[part](text)).toBe(expected);
});
