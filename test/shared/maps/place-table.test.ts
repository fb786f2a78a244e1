import { PlaceTable, readPlaceTable } from '../../../shared/maps/place-table.ts';
import { parseTypedDegrees } from '../../../shared/maps/typed-degrees.ts';

const BATH = { place: 'Bath, England', latitude: 51.379, longitude: -2.361 };

test.each([
  ['commas', 'place,latitude,longitude\n"Bath, England",51.379,-2.361\n'],
  ['tabs and no headings', 'Bath, England\t51.379\t-2.361'],
  [
    'a German spreadsheet',
    '\ufeffsep=;\r\nOrt;Breite;Länge\r\nBath, England;51,379;-2,361\r\n;;\r\n',
  ],
  [
    'a title and other columns',
    'My places\n\nLong.;Notes;Lieu;Lat (°)\nW2.361;x; Bath,  England ;N51.379',
  ],
  ['rows not yet filled in', 'place\tlat\tlon\tgov\nYork\t\t\t\nBath, England\t51.379\t−2.361\t'],
])('reads %s', (_, text) => {
  expect(readPlaceTable(text)).toEqual([BATH]);
});

test('a row may hold only a GOV id', () => {
  expect(readPlaceTable('place;lat;lon;GOV-Id\nBath;;;BATATHIO81TJ')).toEqual([
    { place: 'Bath', gov: 'BATATHIO81TJ' },
  ]);
});

test.each([
  ['', 'needs a row with the headings'],
  ['town;x;y\nBath;a;b', 'needs a row with the headings'],
  ['place,lat,lon\nBath, England,51.3,-2.3', 'Row 2 has more cells'],
  ['place;lat;lon\n\nBath;51.3;', 'In row 3 the longitude "" cannot be read'],
  ['place;lat;lon\nBath;51379;2', 'the latitude "51379" is out of range'],
  ['place;lat;lon\nBath;51;2 O', 'the longitude "2 O" cannot be read'],
  ['place;lat;lon\n;51;2', 'Row 2 names no place'],
  ['place;lat;lon\n"Bath;51;2', 'quotation mark'],
])('refuses %j', (text, message) => {
  expect(() => readPlaceTable(text)).toThrow(message);
});

test.each([
  ['2.361° W', -2.361],
  ['2°21\'36"W', -2.36],
  ['E 2° 21′', 2.35],
  ["2°61'", 'malformed'],
  ['-2,361E+00', -2.361],
  ['N2', 'malformed'],
])('the longitude %s is %s', (text, degrees) => {
  expect(parseTypedDegrees(text, 'longitude')).toBe(degrees);
});

test('a place is found whatever its case, spacing and empty levels', () => {
  const table = new PlaceTable([BATH, { place: 'bath,england', gov: 'G' }]);
  expect(table.find(',BATH,,England')).toMatchObject({ latitude: 51.379, gov: 'G' });
  expect(table.find('Bath')).toBeUndefined();
  expect(() => new PlaceTable([BATH, { ...BATH, latitude: 1 }])).toThrow('twice');
});
