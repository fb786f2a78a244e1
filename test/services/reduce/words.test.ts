import fc from 'fast-check';
import { Lexicon, WORD, wordKey } from '../../../services/reduce/mentions/words.ts';

const PIECES = [...'aAeZ09 ,-/\nüßŁя山田ひ한ก\u0301\u00ad’𠮷𐐀😀', '\ud800', 'Mueller', 'Ba', 'Aä'];

test('the lexicon finds the words that the pattern finds, in any script', () => {
  const lexicon = new Lexicon();
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }), (pieces) => {
      const text = pieces.join('');
      expect(lexicon.keys(text)).toEqual((text.match(WORD) ?? []).map(wordKey));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
