import { notAnError } from '../../../shared/decisions/dismissals.ts';
import { readGedcom } from '../../../shared/gedcom/read.ts';
import { compareFindings } from '../../../shared/results/compare-findings.ts';
import { Findings } from '../../../shared/results/findings.ts';
import { sketch } from '../../support/families.ts';
import { gedcom } from '../../support/trees.ts';
import {
  family,
  findingsOf,
  lineage,
  named,
  optionsOf,
  person,
  several,
  validated,
} from './support.ts';

const PLAUSIBILITY_ONLY = {
  categories: { syntax: false, structure: false, names: false },
  rules: { 'too-old-to-be-alive': 'off' },
};
const WRONG_ORDER = person('BIRT 1850, DEAT 1849');
const codesOf = (...args) => findingsOf(...args).map(({ code }) => code);

describe('a finding', () => {
  test('names its lines, records, people and values', () => {
    const { result } = validated(WRONG_ORDER);
    expect(Findings.parse(result).findings).toMatchObject([
      {
        number: 1,
        code: 'birth-after-death',
        message: 'Born after death: I1 Test (I1), death 1849, birth 1850.',
        line: 12,
        lines: [12, 10],
        values: ['1849', '1850'],
        records: ['I1'],
        names: ['I1 Test'],
      },
    ]);
    expect(result.rules).toMatchObject([
      { code: 'birth-after-death', title: 'Born after death', count: 1 },
    ]);
  });

  test('can show another id and the birth beside a name', () => {
    const [{ message }] = findingsOf(`${WRONG_ORDER}|1 REFN K-12`, {
      display: { idTag: 'REFN', birthDates: true },
    });
    expect(message).toContain('I1 Test (I1, K-12, * 1850)');
  });

  test('across undated generations shows the chain', () => {
    const [{ message, records }] = findingsOf(
      lineage('BIRT 1800', '', '', 'BIRT 1815'),
      PLAUSIBILITY_ONLY,
    );
    expect(records).toEqual(['G0', 'G1', 'G2', 'G3']);
    expect(message).toMatch(
      /\(G0\), birth 1800; .*\(G1\); .*\(G2\); .*\(G3\), birth 1815 \(.* 18(09|10) or later, yet by 179[56]\)/,
    );
  });

  test('lists a cycle from child to parent', () => {
    const findings = findingsOf(
      sketch({ A: 'M', B: 'M', C: 'M' }, 'A+_>B', 'B+_>C', 'C+_>A'),
      PLAUSIBILITY_ONLY,
    );
    expect(findings).toMatchObject([{ code: 'own-ancestor', records: ['A', 'C', 'B'] }]);
  });

  test('lists two cycles through one person apart, and two ways round one wrong link once', () => {
    const people = { A: 'M', B: 'M', C: 'F', D: 'M' };
    const cycles = (...families) =>
      findingsOf(sketch(people, ...families), PLAUSIBILITY_ONLY)
        .filter(({ code }) => code === 'own-ancestor')
        .map(({ records }) => records.join(''));
    expect(cycles('A+_>B,C', 'B+C>A')).toEqual(['AB', 'AC']);
    expect(cycles('A+_>B,C', 'B+C>D', 'D+_>A')).toEqual(['ADB']);
  });

  test('of the reader names its record, and can be switched off or stop the run', () => {
    const tree = readGedcom(Buffer.from(gedcom('0 @N1@ NOTE One\nand two\n0 @N2@ NOTE Three')));
    const structureOff = { categories: { structure: false } };
    expect(findingsOf(tree, structureOff)).toMatchObject([
      { code: 'line-without-level', line: 7, records: ['N1'] },
    ]);
    expect(() => findingsOf(tree, { stopOnMalformedLines: true })).toThrow(/^Line 7: /);
    expect(
      findingsOf(tree, {
        ...structureOff,
        stopOnMalformedLines: true,
        rules: { 'line-without-level': 'off' },
      }),
    ).toEqual([]);
  });
});

test('a pedigree far deeper than the call stack is checked', () => {
  const generations = ['BIRT 1800', ...Array(12_000).fill(''), 'BIRT 1900'];
  expect(codesOf(lineage(...generations), PLAUSIBILITY_ONLY)).toEqual(['impossible-lineage']);
});

test('absurd links and repeats give findings in proportion to the file', () => {
  const born = (id, year, rest) => `0 @${id}@ INDI|1 SEX M|1 BIRT|2 DATE ${year}|${rest}`;
  const children = several(200, (at) => born(`C${at}`, 1800, '1 FAMC @F@'));
  const count = (parents) =>
    findingsOf(`${parents}|${children}|0 @F@ FAM`, PLAUSIBILITY_ONLY).filter(
      ({ code }) => code === 'parent-born-after-child',
    ).length;
  expect(count(several(200, (at) => born(`P${at}`, 1900, '1 FAMS @F@')))).toBe(8 * 200);
  expect(count(born('P', 1900, `1 FAMS @F@${'|1 BIRT|2 DATE 1901'.repeat(200)}`))).toBe(50 * 200);
});

describe('options', () => {
  test('beyond maxFindings, the gravest and the first of every rule are listed and the rest counted', () => {
    const people = several(5, (at) => `0 @I${at}@ INDI|1 NAME A${at} /Bell/|1 HEAL poor`);
    const options = { maxFindings: 7, categories: { names: false } };
    const { findings, rules, omitted } = validated(people, options).result;
    expect(findings.map(({ code }) => code)).toEqual([
      ...Array(5).fill('unknown-tag'),
      'unlinked-person',
      'missing-sex',
    ]);
    expect(rules.map(({ count }) => count)).toEqual([5, 5, 5]);
    expect(omitted).toBe(8);
  });

  describe('with more findings than are listed', () => {
    const people = several(5, (at) => `0 @I${at}@ INDI|1 NAME A${at} /Bell/|1 HEAL poor`);
    const limited = (maxFindings, notErrors) =>
      validated(people, { maxFindings, categories: { names: false } }, { notErrors }).result;

    test('a dismissed finding uses up no place, and a lapsed dismissal makes none', () => {
      const first = limited(2).findings;
      const notErrors = [...first, { code: 'gone', fingerprint: 'gone' }].map(
        ({ code, fingerprint }) => ({ code, fingerprint, people: [] }),
      );
      const { findings, dismissed, omitted } = limited(2, notErrors);
      expect(findings.map(({ records }) => records)).toEqual([['I2'], ['I3']]);
      expect({ dismissed, omitted }).toEqual({ dismissed: 2, omitted: 11 });
    });

    test('an omitted finding is not taken for fixed', () => {
      const mended = { code: 'birth-after-death', fingerprint: 'mended' };
      const { findings, rules } = limited(2);
      expect(compareFindings([...limited(15).findings, mended], findings, rules).fixed).toEqual([
        mended,
      ]);
    });
  });

  test('dotted dates that are accepted are read with the day first, and slashed ones are not', () => {
    const limits = { 'non-standard-date': { accept: ['dotted'] } };
    const life = (birth) => person(`BIRT ${birth}, DEAT 1 MAY 1850`);
    expect(codesOf(life('4.7.1850'))).not.toContain('birth-after-death');
    expect(codesOf(life('4.7.1850'), { limits })).toContain('birth-after-death');
    expect(codesOf(life('4/7/1850'), { limits })).not.toContain('birth-after-death');
  });

  test('switch rules and categories, and a rule wins over its category', () => {
    expect(codesOf(WRONG_ORDER, { rules: { 'birth-after-death': 'off' } })).toEqual([]);
    expect(codesOf(WRONG_ORDER, { categories: { plausibility: false } })).toEqual([]);
    expect(
      findingsOf(WRONG_ORDER, {
        categories: { plausibility: false },
        rules: { 'birth-after-death': 'info' },
      }),
    ).toMatchObject([{ severity: 'info' }]);
    expect(codesOf(named('Ada', '|1 SEX F'))).toEqual([]);
    expect(codesOf(named('Ada', '|1 SEX F'), { categories: { names: true } })).toEqual([
      'missing-surname',
    ]);
  });

  test.each([
    { rules: { 'no-such-rule': 'off' } },
    { limits: { 'old-mother': { maxAge: 40 } } },
    { limits: { 'early-year': { minYear: 1500 } } },
    { limits: { 'date-in-window': { from: 'soon' } } },
    { todo: { style: 'none', replace: true } },
    { placeCorrections: { Leeds: 'Leeds, England' } },
  ])('refuse %j', (validate) => {
    expect(() => optionsOf(validate)).toThrow();
  });
});

describe('groups', () => {
  test('one wrong date is named as the cause of its findings', () => {
    const records = family(
      'BIRT 1920, DEAT 1890',
      'BIRT 1822',
      ['BIRT 1850', 'BIRT 1852'],
      'MARR 1848',
    );
    const { findings, groups } = validated(records, PLAUSIBILITY_ONLY).result;
    expect(findings).toHaveLength(5);
    expect(groups).toMatchObject([
      {
        kind: 'cause',
        severity: 'error',
        count: 5,
        culprit: { line: 10, record: 'H', value: '1920' },
      },
    ]);
    expect(findings.every(({ group }) => group === groups[0].id)).toBe(true);
  });

  test('two dates that conflict only with each other have no culprit', () => {
    expect(validated(WRONG_ORDER).result.groups).toEqual([]);
  });

  test('a habit is one group with a count, apart from a single fault of the same rule', () => {
    const records = `${several(1200, (at) => `0 @I${at}@ INDI|1 HEAL poor`)}|1 MOOD fair`;
    const { findings, groups } = validated(records, { categories: { structure: false } }).result;
    expect(groups).toMatchObject([{ kind: 'habit', code: 'unknown-tag', count: 1200 }]);
    expect(groups[0].message).toContain('(INDI.HEAL), 1,200 times');
    expect(findings.at(-1).group).toBeUndefined();
    expect(new Set(findings.map(({ fingerprint }) => fingerprint)).size).toBe(1201);
  });
});

describe('between two exports', () => {
  const OLD_FATHER = family('BIRT 4 JUL 1760, DEAT', '', ['BIRT 1850, DEAT', 'BIRT 1852, DEAT']);
  const exportedAgain = (records) =>
    records
      .replace(/@(\w+)@/g, '@X$1@')
      .split(/\n(?=0 )/)
      .reverse()
      .join('\n');

  test('fingerprints survive other ids, another order, respelled dates and added places', () => {
    const changed = exportedAgain(OLD_FATHER).replace('4 JUL 1760', '4 Jul 1760\n2 PLAC Leeds');
    const changes = compareFindings(findingsOf(OLD_FATHER), findingsOf(changed));
    expect(changes).toMatchObject({ new: [], fixed: [] });
    expect(changes.unchanged.length).toBeGreaterThan(2);
  });

  test('findings are new, fixed or unchanged', () => {
    const [before, after] = [OLD_FATHER, OLD_FATHER.replace('1852', '1700')].map((records) =>
      findingsOf(records, PLAUSIBILITY_ONLY),
    );
    const changes = compareFindings(before, after);
    expect(changes.fixed).toMatchObject([{ code: 'old-father', records: ['H', 'C1'] }]);
    expect(changes.unchanged).toMatchObject([{ code: 'old-father', records: ['H', 'C0'] }]);
    expect(changes.new.map(({ code }) => code)).toContain('parent-born-after-child');
  });

  const withUids = OLD_FATHER.replace(/0 @(\w+)@ INDI/g, '$&\n1 _UID $1');
  const renamed = (records) => records.replace('H /Test/', 'Hugh /Test/');

  test.each([
    ['uid', 'other ids and a new name', exportedAgain(renamed(withUids)), 1],
    ['uid', 'a changed date', withUids.replace('1760', '1750'), 0],
    ['data', 'other ids', exportedAgain(withUids), 1],
    ['data', 'a new name', renamed(withUids), 0],
    ['id', 'a new name', renamed(withUids), 1],
    ['id', 'other ids and a new name', exportedAgain(renamed(withUids)), 0],
  ])('a decision by %s, after %s', (scheme, _, later, dismissed) => {
    const { result, genealogy } = validated(withUids, PLAUSIBILITY_ONLY);
    const notErrors = [notAnError(result.findings[0], genealogy, scheme)];
    const again = validated(later, PLAUSIBILITY_ONLY, { notErrors }).result;
    expect(again.dismissed).toBe(dismissed);
    expect(again.findings).toHaveLength(2 - dismissed);
  });

  test('a decision about one of two indistinguishable people leaves the other', () => {
    const twins = several(2, (at) => `0 @I${at}@ INDI|1 BIRT|2 DATE 1850|1 DEAT|2 DATE 1849`);
    const { result, genealogy } = validated(twins, PLAUSIBILITY_ONLY);
    const notErrors = [notAnError(result.findings[0], genealogy)];
    expect(findingsOf(twins, PLAUSIBILITY_ONLY, { notErrors })).toMatchObject([
      { records: ['I1'] },
    ]);
  });
});
