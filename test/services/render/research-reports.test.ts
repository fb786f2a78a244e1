import Papa from 'papaparse';
import { reportNamed } from '../../../services/render/registry.ts';
import { LANGUAGES } from '../../../shared/language/language.ts';
import { event, sketched } from '../../support/families.ts';
import { brokenLinks } from '../../support/links.ts';
import { rendered } from '../../support/reports.ts';
import { genealogyOf } from '../../support/trees.ts';

const FROM_A_PERSON = [
  ...['lines', 'relationship', 'parent-ages', 'ancestor-map', 'descendant-map'],
  ...['pedigree-chart', 'descendant-chart', 'fan-chart'],
];
const OF_EVERYONE = [
  'statistics',
  'outside-marriage',
  'date-problems',
  'places',
  'place-update',
  'map',
];

const HOSTILE = '=1+1 <img src=x> "&';
const NO_GAZETTEER = { places: { gazetteer: false } };

const life = (sex, year) =>
  `${sex}|1 NAME ${HOSTILE} /${HOSTILE}/|1 OCCU ${HOSTILE}${event('DEAT', HOSTILE)}` +
  `${event('BIRT', `1 MAY ${year}`, HOSTILE)}|3 MAP|4 LATI N50|4 LONG E${year % 9}`;

// c is also his own grandfather.
const tree = sketched(
  { c: life('M', 1850), a: life('M', 1820), b: life('F', 1825), d: life('F', 1852) },
  `a+b>c,d${event('MARR', '1848', HOSTILE)}`,
  'c+_>a',
);

test.each([...FROM_A_PERSON, ...OF_EVERYONE].map((name, at) => [name, LANGUAGES[at % 4]]))(
  '%s (%s) keeps the file’s text as text, and its links resolve',
  async (name, language) => {
    const formats = reportNamed(name).formats.filter((format) => !/pdf|docx/.test(format));
    const options = { formats, ...(name === 'relationship' && { to: 'd' }) };
    const { files } = await rendered(name, tree, options, { ...NO_GAZETTEER, language });
    expect(files.has('index.html')).toBe(true);
    expect(brokenLinks(files)).toEqual([]);
    for (const [path, content] of files) {
      if (/\.(html|svg|kml)$/.test(path)) expect(content).not.toMatch(/<img src=x|NaN|undefined/);
      const cells = /\.[ct]sv$/.test(path) ? Papa.parse(content).data.flat() : [];
      expect(cells.filter((cell) => cell.startsWith('='))).toEqual([]);
    }
  },
);

test('a tree without people gives empty reports, or a reason', async () => {
  const empty = genealogyOf('0 @N1@ NOTE nothing');
  for (const name of OF_EVERYONE) {
    const { files } = await rendered(name, empty, { formats: ['html'] });
    expect(brokenLinks(files)).toEqual([]);
  }
  await expect(rendered('fan-chart', empty)).rejects.toThrow('no people');
});
