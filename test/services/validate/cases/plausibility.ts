import { sketch } from '../../../support/families.ts';
import { couple, dated, family, lineage, person } from '../support.ts';

const warning = (records) => ({ records, severity: 'warning' });
const siblings = (...children) => family('', '', children);
const namesakes = (first, second) =>
  sketch(
    { A: `M|1 NAME Tom /Lee/${dated(first)}`, B: `M|1 NAME Tom /Lee/${dated(second)}` },
    '_+_>A,B',
  );
const godparent = (events, link = '1 CHR|2 DATE 1850|2 ASSO @G@|3 RELA Godmother') =>
  sketch({ C: `M|${link}`, G: `F${dated(events)}` });
const adopted = (mother, child) =>
  sketch({ W: `F${dated(mother)}`, C: `M${dated(child)}|1 FAMC @F1@|2 PEDI adopted` }, '_+W>C');

export const PLAUSIBILITY = {
  'birth-after-death': {
    raises: [
      person('BIRT 1850, DEAT 1849'),
      person('BIRT AFT 1850, DEAT BEF 1849'),
      person('BIRT 1800, BIRT 1900, DEAT 1850'),
      person('BIRT @#DJULIAN@ 1 MAY 1800, DEAT 5 MAY 1800'),
      person('BIRT 40 B.C., DEAT 50 B.C.'),
      person('BIRT 1850, BURI 1840'),
      warning(person('BIRT ABT 1854, DEAT 1850')),
    ],
    passes: [
      person('BIRT ABT 1851, DEAT 1849'),
      person('BIRT 3 MAY 1850, DEAT 1850'),
      person('BIRT BEF 1900, DEAT 1850'),
      person('BIRT @#DHEBREW@ 5600, DEAT 1900'),
      person('BIRT 1850, DEAT (1849)'),
      person('BIRT 1850, DEAT 3 MAY 91'),
      { records: person('BIRT AFT 1850, DEAT 1840'), options: { exemptDates: ['ranges'] } },
      { records: person('BIRT 1850, DEAT BEF 1840'), options: { exemptDates: ['before-year'] } },
      { records: person('BIRT EST 1870, DEAT 1840'), options: { exemptDates: ['approximate'] } },
      {
        records: person('BIRT 1850, BURI 1840'),
        options: { fallbacks: { deathFromBurial: false } },
      },
    ],
  },
  'baptism-before-birth': {
    raises: [
      person('BIRT 5 MAY 1850, CHR 4 MAY 1850'),
      person('BIRT 1850, BAPM 1849'),
      warning(person('BIRT 20 DEC 1721, CHR 5 JAN 1721')),
    ],
    passes: [
      person('BIRT 20 DEC 1721, CHR 5 JAN 1721/22'),
      person('BIRT 5 MAY 1850, CHR MAY 1850'),
    ],
  },
  'baptism-after-death': {
    raises: [person('CHR 1851, DEAT 1850')],
    passes: [person('BAPL 1950, DEAT 1850')],
  },
  'burial-before-death': {
    raises: [person('DEAT 5 MAY 1850, BURI 4 MAY 1850'), person('DEAT 1850, CREM 1849')],
    passes: [person('DEAT 5 MAY 1850, BURI 5 MAY 1850'), person('DEAT 1627/28, BURI 1627')],
  },
  'old-at-death': {
    raises: [
      person('BIRT 1 JAN 1800, DEAT 2 JAN 1905'),
      { records: person('BIRT 1800, DEAT 1895'), limits: { maxYears: 90 } },
    ],
    passes: [
      person('BIRT 1 JAN 1800, DEAT 1 JAN 1905'),
      person('BIRT 1800, DEAT 1905'),
      person('BIRT AFT 1700, DEAT 1905'),
    ],
  },
  'late-baptism': {
    raises: [person('BIRT 1 JAN 1850, CHR 3 MAR 1850')],
    passes: [
      person('BIRT 1 JAN 1850, CHR 2 MAR 1850'),
      person('BIRT 1850, CHR 1855'),
      {
        records: person('BIRT 1 JAN 1850, BAPM 3 MAR 1850'),
        options: { fallbacks: { christeningFromBaptism: false } },
      },
    ],
  },
  'late-burial': {
    raises: [person('DEAT 1 MAY 1850, BURI 16 MAY 1850')],
    passes: [person('DEAT 1 MAY 1850, BURI 15 MAY 1850')],
  },
  'died-on-day-of-birth': {
    raises: [person('BIRT 1 MAY 1850, DEAT 1 MAY 1850')],
    passes: [person('BIRT 1850, DEAT 1850')],
  },
  'event-before-birth': {
    raises: [
      person('BIRT 1850, RESI 1840'),
      couple('BIRT 1850', '', 'ENGA 1840'),
      warning(person('BIRT 1850, _MILT 1840')),
    ],
    passes: [
      person('BIRT 1850, RESI FROM 1840 TO 1860'),
      person('BIRT 1850, CHAN 1 JAN 1840'),
      { records: person('BIRT 1850, RESI 1840'), limits: { exempt: ['RESI'] } },
    ],
  },
  'event-after-death': {
    raises: [
      person('DEAT 1850, CENS 1851'),
      couple('DEAT 1850', '', 'DIV 1860'),
      { records: person('DEAT 1850, EVEN 1851'), severity: 'info' },
    ],
    passes: [
      person('DEAT 1850, BURI 1851, PROB 1852, CREM 1853, _CREAT 2020'),
      {
        records: `${person('DEAT 1850, EVEN 1851')}|2 TYPE Obituary`,
        limits: { exempt: ['obituary'] },
      },
      { records: `${person('DEAT 1850, RESI 1851')}|2 _ESTATE Y`, limits: { exempt: ['_ESTATE'] } },
    ],
  },
  'too-old-to-be-alive': {
    raises: [person('BIRT 1900')],
    passes: [person('BIRT 1900, DEAT'), person('BIRT 1920'), person('BIRT AFT 1800')],
  },
  'age-mismatch': {
    raises: [`${person('BIRT 1800, DEAT 1880')}|2 AGE 40y`],
    passes: [`${person('BIRT 1800, DEAT 1880')}|2 AGE 77y 2m`],
  },
  'marriage-before-birth': {
    raises: [couple('BIRT 1850', '', 'MARR 1840'), warning(couple('CHR 1850', '', 'MARR 1840'))],
    passes: [
      couple('BIRT 1850', '', 'MARR AFT 1840'),
      {
        records: couple('CHR 1850', '', 'MARR 1840'),
        options: { fallbacks: { birthFromBaptism: false } },
      },
    ],
  },
  'marriage-after-death': {
    raises: [couple('', 'DEAT 1850', 'MARR 1851')],
    passes: [couple('', 'DEAT 1850', 'MARR 3 MAY 1850')],
  },
  'divorce-before-marriage': {
    raises: [couple('', '', 'MARR 1850, DIV 1849')],
    passes: [couple('', '', 'MARR 1850, DIV 1855, MARR 1860')],
  },
  'wrong-side-of-marriage': {
    raises: [
      couple('', '', 'MARR 1850, ENGA 1851'),
      couple('', '', 'MARR 1850, ANUL 1849'),
      {
        records: `${couple('', '', 'MARR 1850, EVEN 1851')}|2 TYPE Dispensation`,
        limits: { before: ['Dispensation'] },
      },
    ],
    passes: [couple('', '', 'ENGA 1849, MARR 1850, DIVF 1860')],
  },
  'young-at-marriage': {
    raises: [couple('', 'BIRT 2 MAY 1850', 'MARR 1 MAY 1865')],
    passes: [
      couple('', 'BIRT 1 MAY 1850', 'MARR 1 MAY 1865'),
      couple('', 'BIRT 1850', 'MARR 1865'),
      couple('', 'BIRT 1850', 'MARR 1840'),
    ],
  },
  'old-at-marriage': {
    raises: [couple('BIRT 1800', '', 'MARR 1882')],
    passes: [couple('BIRT 1800', '', 'MARR 1880')],
  },
  'partner-age-gap': {
    raises: [
      couple('BIRT 1800', 'BIRT 1830', ''),
      { records: couple('BIRT 1830', 'BIRT 1800', ''), limits: { onlyOlderWoman: true } },
    ],
    passes: [
      couple('BIRT 1800', 'BIRT 1825', ''),
      { records: couple('BIRT 1800', 'BIRT 1830', ''), limits: { onlyOlderWoman: true } },
    ],
  },
  'born-before-marriage': {
    raises: [family('', '', ['BIRT 1849'], 'MARR 1850')],
    passes: [
      family('', '', ['BIRT 1850'], 'MARR 1 MAY 1850'),
      { records: family('', '', ['BIRT 1849'], 'MARR 1850'), limits: { maxYears: 2 } },
    ],
  },
  'parent-born-after-child': {
    raises: [family('BIRT 1860', '', ['BIRT 1850'])],
    passes: [adopted('BIRT 1860', 'BIRT 1850')],
  },
  'born-after-mother-died': {
    raises: [
      family('', 'DEAT 1 MAY 1850', ['BIRT 2 MAY 1850']),
      warning(family('', 'DEAT 1850', ['CHR 1855'])),
    ],
    passes: [
      family('', 'DEAT 1 MAY 1850', ['BIRT 1 MAY 1850', 'CHR 9 MAY 1850']),
      adopted('DEAT 1840', 'BIRT 1850'),
    ],
  },
  'born-after-father-died': {
    raises: [
      family('DEAT JAN 1850', '', ['BIRT JAN 1851']),
      warning(family('DEAT 1 JAN 1850', '', ['BIRT 10 OCT 1850'])),
      warning(family('DEAT 27 FEB 1741', '', ['BIRT 28 OCT 1742'])),
    ],
    passes: [
      family('DEAT 1 JAN 1850', '', ['BIRT 1 OCT 1850']),
      family('DEAT 1850', '', ['BIRT 1851']),
    ],
  },
  'young-mother': {
    raises: [family('', 'BIRT 1840', ['BIRT 1853'])],
    passes: [family('', 'BIRT 1840', ['BIRT 1855'])],
  },
  'old-mother': {
    raises: [family('', 'BIRT 1800', ['BIRT 1852'])],
    passes: [family('BIRT 1790', 'BIRT 1800', ['BIRT 1850'])],
  },
  'young-father': {
    raises: [family('BIRT 1840', '', ['BIRT 1853'])],
    passes: [family('BIRT BEF 1840', '', ['BIRT 1853'])],
  },
  'old-father': {
    raises: [family('BIRT 1770', '', ['BIRT 1850'])],
    passes: [family('BIRT ABT 1773', '', ['BIRT 1850'])],
  },
  'died-too-young-for-children': {
    raises: [family('BIRT 1800, DEAT 1805', '', [''])],
    passes: [person('BIRT 1800, DEAT 1805')],
  },
  'died-too-young-to-marry': {
    raises: [couple('BIRT 1800, DEAT 1805', '', '')],
    passes: [couple('BIRT 1800, DEAT 1820', '', '')],
  },
  'siblings-too-close': {
    raises: [
      siblings('BIRT 1 JAN 1850', 'BIRT 4 JAN 1850'),
      siblings('BIRT JUN 1850', 'BIRT 1850', 'BIRT JAN 1850'),
    ],
    passes: [
      siblings('BIRT 31 DEC 1849', 'BIRT 2 JAN 1850'),
      siblings('BIRT 1849', 'BIRT 1 FEB 1850'),
      siblings('BIRT 1 JAN 1850', 'BIRT 1 OCT 1850'),
    ],
  },
  'siblings-far-apart': {
    raises: [siblings('BIRT 1850', 'BIRT 1867')],
    passes: [
      siblings('BIRT 1850', '', 'BIRT 1867'),
      siblings('BIRT 1850', 'BIRT 1867', 'BIRT 1858'),
    ],
  },
  'long-childbearing': {
    raises: [siblings('BIRT 1882', 'BIRT 1865', 'BIRT 1850')],
    passes: [siblings('BIRT 1850', 'BIRT 1880')],
  },
  'children-out-of-order': {
    raises: [siblings('BIRT 1855', '', 'BIRT 1850', 'BIRT 1848')],
    passes: [siblings('BIRT 3 MAY 1850', 'BIRT 1850')],
  },
  'duplicate-child': {
    raises: [namesakes('BIRT 1850', 'BIRT 3 MAY 1850')],
    passes: [
      namesakes('BIRT 1850', 'BIRT 1852'),
      siblings('BIRT 1850', 'BIRT 1850'),
      namesakes('BIRT 1850', 'BIRT 1850').replaceAll('Tom', 'Son'),
    ],
  },
  'same-name-siblings': {
    raises: [namesakes('BIRT 1850, DEAT 1900', 'BIRT 1855')],
    passes: [namesakes('BIRT 1850, DEAT 1852', 'BIRT 1855'), namesakes('BIRT 1850', 'BIRT 1855')],
  },
  'impossible-lineage': {
    raises: [
      lineage('BIRT 1800', '', '', '', 'BIRT 1820'),
      lineage('BIRT 1500', '', 'BIRT 1850'),
      lineage('DEAT 1700', '', 'BIRT 1850'),
      lineage('BIRT 1850', 'DEAT 1840'),
      siblings('BIRT 1700', 'BIRT 1770'),
    ],
    passes: [
      lineage('BIRT 1800', '', '', '', 'BIRT 1841'),
      lineage('BIRT BEF 1800', '', '', '', 'BIRT 1820'),
      lineage('BIRT 1850', 'BIRT 1820', ''),
      sketch({ A: `M${dated('BIRT 1800')}`, B: 'M', C: 'M' }, 'A+_>B', 'B+_>C', 'C+_>B'),
    ],
  },
  'own-ancestor': {
    raises: [
      sketch({ A: 'M' }, 'A+_>A'),
      sketch({ A: 'M', B: 'M', C: 'F', D: 'M' }, 'A+_>B', 'B+_>C', '_+C>A,D'),
    ],
    passes: [sketch({ A: 'M', B: 'M', C: 'F', D: 'M' }, 'A+_>B,C', 'B+C>D')],
  },
  'close-kin-marriage': {
    raises: [
      sketch({ A: 'M', B: 'M', C: 'F' }, 'A+_>B,C', 'B+C'),
      sketch({ A: 'M', C: 'F' }, 'A+_>C', 'A+C'),
      {
        records: sketch({ A: 'M', B: 'M', C: 'M', D: 'F' }, 'A+_>B,C', 'C+_>D', 'B+D'),
        severity: 'info',
      },
    ],
    passes: [
      sketch({ A: 'M', B: 'M', C: 'M', D: 'F', E: 'M' }, 'A+_>B,C', 'C+_>D', 'B+_>E', 'E+D'),
    ],
  },
  'many-marriages': {
    raises: [sketch({ A: 'M' }, ...Array(7).fill('A+_'))],
    passes: [sketch({ A: 'M' }, ...Array(6).fill('A+_'))],
  },
  'many-children': {
    raises: [siblings(...Array(19).fill(''))],
    passes: [siblings(...Array(18).fill(''))],
  },
  'associate-not-alive': {
    raises: [
      godparent('DEAT 1849'),
      godparent('BIRT 1851'),
      godparent('DEAT 1849', '1 CHR|2 DATE 1850|1 ASSO @G@|2 RELA Godmother'),
      { records: godparent('BIRT 1760'), severity: 'info' },
    ],
    passes: [
      godparent('BIRT 1800, DEAT 1850'),
      godparent('DEAT 1849', '1 CHR|2 DATE 1850|1 ASSO @G@|2 RELA Ancestor'),
      { records: godparent('BIRT 1760'), limits: { assumedLifespan: 0 } },
      { records: godparent('DEAT 1849'), limits: { exemptRoles: ['godmother'] } },
      {
        records: godparent('DEAT 1849', '1 CHR|2 DATE 1850|1 ASSO @G@|2 RELA Godmother'),
        limits: { borrowDates: false },
      },
    ],
  },
  'associate-too-young': {
    raises: [godparent('BIRT 1840'), godparent('DEAT 1920')],
    passes: [godparent('BIRT 1830')],
  },
  'future-date': {
    raises: [
      person('DEAT 2027'),
      warning(person('RESI 1 DEC 2026')),
      warning(person('RESI FROM 1990 TO 2990')),
    ],
    passes: [person('DEAT 2026'), person('DEAT ABT 2027'), person('BIRT @#DHEBREW@ 5700')],
  },
  'two-digit-year': {
    raises: [person('BIRT 3 MAY 62'), person('BIRT 3.5.62')],
    passes: [person('BIRT 10 B.C., DEAT 54'), person('BIRT @#DFRENCH R@ 1 VEND 8')],
  },
  'early-year': {
    raises: [person('BIRT 185')],
    passes: [{ records: person('BIRT 850'), limits: { minYear: 800 } }],
  },
};
