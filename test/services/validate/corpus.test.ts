import { readdirSync } from 'node:fs';
import { GRAMPS_CHECKS } from '../../../services/validate/presets.ts';
import { REPAIR_KINDS } from '../../../services/validate/repair/kinds.ts';
import { repairTree } from '../../../services/validate/repair/repair.ts';
import { CATEGORIES } from '../../../services/validate/rules/index.ts';
import { readGedcom } from '../../../shared/gedcom/read.ts';
import { writeGedcom } from '../../../shared/gedcom/write.ts';
import { describeWithReference, readReference, referencePath } from '../../support/reference.ts';
import { findingsOf, optionsOf, validated } from './support.ts';

const filesIn = (folder) =>
  readdirSync(referencePath(`corpus/${folder}`)).filter((name) => name.endsWith('.ged'));
const read = (path) => readGedcom(readReference(`corpus/${path}`));

describeWithReference('the test files of GEDCOM 7', () => {
  test('raise no syntax finding but for what they break on purpose', () => {
    const onlySyntax = {
      categories: Object.fromEntries(
        CATEGORIES.filter((name) => name !== 'syntax').map((name) => [name, false]),
      ),
    };
    const found = filesIn('spec7').flatMap((name) =>
      findingsOf(read(`spec7/${name}`), onlySyntax)
        .filter(({ severity }) => severity !== 'info')
        .map(({ code }) => `${name} ${code}`),
    );
    expect([...new Set(found)].sort()).toEqual([
      // It runs through every form of the date grammar with arbitrary numbers: 23 COMP, BET 1950 AND 302.
      'date.ged impossible-date',
      'date.ged reversed-date-range',
      // An extension points to @B1@, which the file does not have.
      'extensions.ged dangling-pointer',
    ]);
  });
});

describeWithReference('with the limits of Gramps', () => {
  const CODES = {
    'Birth equals death': ['died-on-day-of-birth'],
    'Dead father': ['born-after-father-died'],
    'Disconnected individual': ['unlinked-person'],
    'Early marriage': ['young-at-marriage'],
    'Husband and wife with the same surname': ['shared-surname'],
    'Invalid birth date': ['invalid-date', 'non-standard-date'],
    'Invalid death date': ['invalid-date', 'non-standard-date'],
    'Large age difference between spouses': ['partner-age-gap'],
    'Large age differences between children': ['siblings-far-apart'],
    'Late marriage': ['old-at-marriage'],
    'Marriage after death': ['marriage-after-death'],
    'Married often': ['many-marriages'],
    'Old age at death': ['old-at-death'],
    'Old age but no death': ['too-old-to-be-alive'],
    'Old father': ['old-father'],
    'Unknown gender': ['missing-sex'],
    'Young father': ['young-father'],
    'Young mother': ['young-mother'],
  };

  test('its findings on royal92 are found, except where some reading of the dates is within the limit', () => {
    const { result, genealogy } = validated(read('trees/royal92.ged'), GRAMPS_CHECKS.validate, {
      today: '2026-12-31',
    });
    const theirs = [
      ...readReference('peers/gramps-verify-royal92.txt')
        .toString()
        .matchAll(/^.: (.*?), \w+: (\w)0*(\d+)/gm),
    ];

    const missed = theirs.filter(([, kind, letter, number]) => {
      const id = letter + number;
      const family = genealogy.family(id);
      const members = family && [...family.partners, ...family.children].map((person) => person.id);
      return !result.findings.some(
        ({ code, records }) =>
          CODES[kind].includes(code) &&
          (records.includes(id) || records.every((record) => members?.includes(record))),
      );
    });

    expect(theirs).toHaveLength(195);
    expect(missed.map(([, kind, letter, number]) => `${kind} ${letter}${number}`).sort()).toEqual(
      [
        // Gramps takes ABT, BEF or a bare year for one exact day.
        ...['F1381', 'F1409', 'F378', 'F562', 'F612'].map((id) => `Early marriage ${id}`),
        'Late marriage F534',
        // Gramps passes over the children in the gap who have no exact date.
        ...['F266', 'F271', 'F3', 'F371', 'F466', 'F9'].map(
          (id) => `Large age differences between children ${id}`,
        ),
      ].sort(),
    );
  });
});

describeWithReference('repairing the exports of many programs', () => {
  test('keeps every person who has any data, adds no error, and changes nothing the second time', () => {
    const options = optionsOf();
    const errors = (tree) => findingsOf(tree).filter(({ severity }) => severity === 'error').length;
    const people = (tree) =>
      tree
        .records('INDI')
        .filter((record) => tree.children(record).length > 0)
        .map((record) => tree.id(record));

    const small = filesIn('vendors').filter(
      (name) => readReference(`corpus/vendors/${name}`).length < 100_000,
    );
    expect(small.length).toBeGreaterThan(15);
    for (const name of small) {
      const tree = read(`vendors/${name}`);
      const repaired = readGedcom(writeGedcom(repairTree(tree, REPAIR_KINDS, options).tree));
      expect([name, repairTree(repaired, REPAIR_KINDS, options).changes]).toEqual([name, []]);
      expect(people(repaired)).toEqual(expect.arrayContaining(people(tree)));
      expect([name, errors(repaired) <= errors(tree)]).toEqual([name, true]);
    }
  });
});
