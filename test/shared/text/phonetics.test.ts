import { phoneticCodes, phoneticKey } from '../../../shared/text/phonetics.ts';

test.each([
  ['cologne', 'Müller-Lüdenscheidt', '657 52682'],
  ['cologne', 'Meyer', '67'],
  ['cologne', 'Майер', '67'],
  ['soundex', 'Robert', 'R163'],
  ['refined-soundex', 'Braz', 'B1905'],
  ['exact', 'Dvořák Weiß', 'dvorak weiss'],
  ['exact', 'Παπαδόπουλος', 'papadopoulos'],
])('%s encodes %s as %s', (method, text, key) => {
  expect(phoneticKey(text, method)).toBe(key);
});

test('words that cannot be sounded out stay distinct', () => {
  expect(phoneticCodes('王 李 2 H', 'cologne')).toEqual(['王', '李', '2', 'h']);
});
