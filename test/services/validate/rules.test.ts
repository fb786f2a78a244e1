import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ruleReference } from '../../../services/validate/reference.ts';
import { RULES } from '../../../services/validate/rules/index.ts';
import { NOTICE_SEVERITIES } from '../../../shared/gedcom/notices.ts';
import { LANGUAGES } from '../../../shared/language/language.ts';
import { Tree } from '../../../shared/tree/tree.ts';
import { NAMES } from './cases/names.ts';
import { PLAUSIBILITY } from './cases/plausibility.ts';
import { LISTS, RESOURCES } from './cases/resources.ts';
import { STRUCTURE } from './cases/structure.ts';
import { SYNTAX } from './cases/syntax.ts';
import { findingsOf, treeFrom } from './support.ts';

const CASES = { ...SYNTAX, ...PLAUSIBILITY, ...STRUCTURE, ...NAMES, ...RESOURCES, ...LISTS };

/** A case is some records, or an object with them and what differs from the defaults. */
const filledIn = (input) => (typeof input === 'string' ? { records: input } : input);

function check(code, { records, version, limits, options, mediaFiles }, language = 'en') {
  const { columns, origin } = treeFrom(records, version);
  const validate = {
    rules: { [code]: 'on' },
    ...(limits && { limits: { [code]: limits } }),
    ...options,
  };
  return findingsOf(new Tree(columns, { ...origin, mediaFiles }), validate, { language }).filter(
    (finding) => finding.code === code,
  );
}

describe.each(Object.entries(CASES))('%s', (code, { raises, passes }) => {
  const rule = RULES.find((other) => other.code === code);

  test.each(raises.map(filledIn))('is raised once by case %#', (input) => {
    expect(check(code, input)).toMatchObject([{ severity: input.severity ?? rule.severity }]);
  });

  test.each(passes.map(filledIn))('is not raised by case %#', (input) => {
    expect(check(code, input)).toEqual([]);
  });

  test('has its own message in each language, under one fingerprint', () => {
    const findings = LANGUAGES.map((language) => check(code, filledIn(raises[0]), language)[0]);
    expect(new Set(findings.map(({ message }) => message)).size).toBe(LANGUAGES.length);
    expect(new Set(findings.map(({ fingerprint }) => fingerprint)).size).toBe(1);
    expect(findings.map(({ message }) => message).join()).not.toMatch(/undefined|NaN|Infinity/);
  });
});

test('every rule has cases, or reports a notice of the reader', () => {
  const codes = [...Object.keys(CASES), ...Object.keys(NOTICE_SEVERITIES)];
  expect(RULES.map(({ code }) => code).sort()).toEqual(codes.sort());
});

test('docs/rules.md is what `gedflow rules --markdown` prints', () => {
  expect(readFileSync(join(__dirname, '../../../docs/rules.md'), 'utf8')).toBe(ruleReference());
});
