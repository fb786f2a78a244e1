import { describeRelationship } from '../../../shared/kinship/describe.ts';
import { bloodRelationships, relationshipOf } from '../../../shared/kinship/relationship.ts';
import { LANGUAGES } from '../../../shared/language/language.ts';
import { sketched } from '../../support/families.ts';

const withSex = (sex, ids) => Object.fromEntries(ids.split(' ').map((id) => [id, sex]));

const tree = sketched(
  {
    ...withSex('M', 'me pa grandpa uncle half wifesPa wifesUncle son stranger'),
    ...withSex('F', 'ma grandma sister cousin wife stepma cousinsChild'),
    baby: 'U',
    taken: 'F|1 FAMC @F1@|2 PEDI adopted',
  },
  'pa+ma>me,sister,taken|1 MARR Y',
  'grandpa+grandma>pa,uncle|1 NO MARR',
  'uncle+_>cousin',
  '_+cousin>cousinsChild',
  'pa+stepma>half|1 MARR Y',
  'me+wife>son|1 MARR Y',
  'wifesPa+_>wife',
  '_+_>wifesPa,wifesUncle',
  '_+sister>baby',
);

const inAllLanguages = (relationship) =>
  LANGUAGES.map((language) => describeRelationship(relationship, language)).join(' | ');

test.each([
  ['me', 'me', 'the same person | dieselbe Person | la même personne | a mesma pessoa'],
  ['me', 'ma', 'mother | Mutter | mère | mãe'],
  ['son', 'grandma', 'great-grandmother | Urgroßmutter | arrière-grand-mère | bisavó'],
  ['grandpa', 'me', 'grandson | Enkel | petit-fils | neto'],
  ['me', 'sister', 'sister | Schwester | sœur | irmã'],
  ['me', 'half', 'half-brother | Halbbruder | demi-frère | meio-irmão'],
  ['son', 'uncle', 'great-uncle | Großonkel | grand-oncle | tio-avô'],
  ['me', 'baby', 'nephew or niece | Neffe oder Nichte | neveu ou nièce | sobrinho ou sobrinha'],
  ['me', 'cousin', 'first cousin | Cousine | cousine germaine | prima em 1.º grau'],
  [
    'son',
    'cousinsChild',
    'second cousin | Cousine 2. Grades | cousine issue de germain | prima em 2.º grau',
  ],
  [
    'son',
    'cousin',
    'first cousin once removed | Tante 2. Grades | cousine au 5e degré | prima em 1.º grau, com 1 geração de diferença',
  ],
  ['me', 'wifesPa', 'father-in-law | Schwiegervater | beau-père | sogro'],
  ['sister', 'wife', 'sister-in-law | Schwägerin | belle-sœur | cunhada'],
  ['me', 'stepma', 'stepmother | Stiefmutter | belle-mère | madrasta'],
  ['grandpa', 'grandma', 'partner | Partnerin | compagne | companheira'],
  ['pa', 'taken', 'adopted daughter | Adoptivtochter | fille adoptive | filha adotiva'],
  ['wifesPa', 'wifesUncle', 'brother | Bruder | frère | irmão'],
  ['me', 'wifesUncle', 'wife’s uncle | Onkel der Ehefrau | oncle de l’épouse | tio da esposa'],
  ['uncle', 'wife', 'nephew’s wife | Ehefrau des Neffen | épouse du neveu | esposa do sobrinho'],
  [
    'wife',
    'half',
    'husband’s half-brother | Halbbruder des Ehemannes | demi-frère de l’époux | meio-irmão do marido',
  ],
])('to %s, %s is: %s', (from, to, words) => {
  expect(inAllLanguages(relationshipOf(tree.person(from), tree.person(to)))).toBe(words);
});

test('remote generations are counted, not spelled out', () => {
  const steps = [{ kind: 'blood', up: 13, down: 0, half: false, person: tree.person('pa') }];
  expect(inAllLanguages({ steps })).toBe(
    '11th great-grandfather | 11×-Urgroßvater | aïeul à la 13e génération | 12.º avô',
  );
});

test('gives the way and the common ancestors, and nothing for strangers', () => {
  const { people, commonAncestors } = relationshipOf(tree.person('me'), tree.person('cousin'));
  expect(people.map(({ id }) => id)).toEqual(['me', 'pa', 'grandpa', 'uncle', 'cousin']);
  expect(commonAncestors.map(({ id }) => id)).toEqual(['grandpa', 'grandma']);
  expect(relationshipOf(tree.person('me'), tree.person('stranger'))).toBeUndefined();
});

test('double cousins are related twice, and siblings once', () => {
  const double = sketched(
    { ...withSex('M', 'a b a1 a2 g1 g2'), ...withSex('F', 'b1 b2 twin') },
    'g1+_>a1,a2',
    'g2+_>b1,b2',
    'a1+b1>a,twin',
    'a2+b2>b',
  );
  const all = (from, to) =>
    bloodRelationships(double.person(from), double.person(to)).map((relationship) =>
      describeRelationship(relationship, 'en'),
    );
  expect(all('a', 'b')).toEqual(['first cousin', 'first cousin']);
  expect(all('a', 'twin')).toEqual(['sister']);
  expect(all('a', 'a1')).toEqual(['father']);
});
