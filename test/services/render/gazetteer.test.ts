import { loadGazetteer } from '../../../shared/adapters/gazetteer-file.ts';
import { guessPlaces } from '../../../shared/maps/gazetteer/guess.ts';

async function guesses(places) {
  const levels = places.map((place) => place.split(','));
  return guessPlaces(await loadGazetteer(), levels).map(
    (guess) => guess && `${guess.entry.name} ${guess.entry.area.slice(0, 2)}`,
  );
}

test('finds places under their own, foreign and former names, and leaves doubtful ones', async () => {
  const expected = {
    München: 'Munich DE',
    'Muenchen, Bayern': 'Munich DE',
    'Wien, Österreich': 'Vienna AT',
    'Lisboa, Portugal': 'Lisbon PT',
    Москва: 'Moscow RU',
    'Königsberg, Preußen': 'Kaliningrad RU',
    'Paris, FRANCE': 'Paris FR',
    'Paris, TX': 'Paris US',
    ', St. Denis, 93066, Seine-Saint-Denis, France': 'Saint-Denis FR',
    'Nowhere Farm, Kent, England': 'Kent GB',
    'Baltimore, Maryland': 'Baltimore US',
    'Chester Co., Pennsylvania': 'Chester County US',
    'Gloucester House': undefined,
    'Abbey, Nowhereshire': undefined,
    'Boston, Lincs': undefined,
    Springfield: undefined,
    constructor: undefined,
  };
  expect(await guesses(Object.keys(expected))).toEqual(Object.values(expected));
});

test('a bare name is looked for in the countries of the other places', async () => {
  const english = 'York Bath Leeds Derby Hull Ely Ripon Wells Dover Truro Luton Poole Hove Rugby'
    .split(' ')
    .map((town) => `${town}, England`);
  expect(
    (await guesses(['Canterbury', 'Castile', 'Rome', 'Perth', ...english])).slice(0, 4),
  ).toEqual(['Canterbury GB', undefined, 'Rome IT', 'Perth GB']);
});
