import { existsSync, readdirSync } from 'node:fs';
import { ValidateOptions } from '../../../services/validate/options.ts';
import { RULES } from '../../../services/validate/rules/index.ts';
import { validateTree } from '../../../services/validate/validate.ts';
import { intervalOf } from '../../../shared/dates/interval.ts';
import { parseDate } from '../../../shared/dates/parse.ts';
import { editionOf } from '../../../shared/gedcom/header.ts';
import { readGedcom } from '../../../shared/gedcom/read.ts';
import { tagPath } from '../../../shared/grammar/classify.ts';
import { describeWithReference, readReference, referencePath } from '../../support/reference.ts';
import { tidied } from './support.ts';

const filesIn = (folder) =>
  existsSync(referencePath(folder))
    ? readdirSync(referencePath(folder)).filter((name) => /\.ged$/i.test(name))
    : [];
const read = (path) => readGedcom(readReference(path));
const nodesOf = (tree) => Array.from({ length: tree.nodeCount }, (_, node) => node);

/** Each line as its path and meaning. A pointer means the first text of its record, whatever the id. */
function statementsOf(tree) {
  const meaningOf = (node) => {
    const target = tree.target(node);
    if (target !== undefined) return `→ ${tree.value(target) || tree.value(target + 1)}`;
    const interval = tree.tag(node) === 'DATE' && intervalOf(parseDate(tree.value(node)));
    if (interval)
      return `${parseDate(tree.value(node)).kind} ${interval.earliest} ${interval.latest}`;
    return tree.value(node).replace(/%3a/g, '%3A').replaceAll('GREGORIAN ', '');
  };
  return nodesOf(tree).map((node) => ({ node, text: `${tagPath(tree, node)} ${meaningOf(node)}` }));
}

/** Where the published results drop or guess something, or are no conversion of their input. */
function isKnownDifference(tree, { node, text }) {
  const phrase = tree.childValue(node, 'PHRASE') ?? '';
  return (
    /^HEAD\.SCHMA|^INDI\.DEAT|application\/x-mp3/.test(text) ||
    // They guess a year from the likes of 1701/99. Both results keep that text as the phrase.
    (tree.tag(node) === 'DATE' && phrase.includes('/')) ||
    // They pass on days that never were and name calendars that the input leaves unmarked; gedflow writes a phrase.
    (tree.tag(node) === 'DATE' && parseDate(tree.value(node)).kind === 'invalid') ||
    // They rewrite calendar escapes inside notes and phrases; gedflow changes no text.
    (/NOTE|PHRASE/.test(tree.tag(node)) &&
      /JULIAN|GREGORIAN|HEBREW|FRENCH|ROMAN|UNKNOWN|obsolete|WITH_DATES/.test(tree.value(node)))
  );
}

function syntaxFaults(tree) {
  // A range that runs backwards is what the source says, and no matter of form.
  const codes = RULES.filter(
    ({ category, code }) => category === 'syntax' && code !== 'reversed-date-range',
  ).map(({ code }) => code);
  const { result } = validateTree(tree, {
    options: ValidateOptions.parse({}),
    today: '2026-06-15',
  });
  return result.findings
    .filter(({ code, severity }) => codes.includes(code) && severity !== 'info')
    .map(({ message }) => message);
}

describeWithReference('conversion of public files', () => {
  test.each(filesIn('corpus/convert/7'))(
    '%s says all that its published conversion says',
    (name) => {
      const expected = read(`corpus/convert/7/${name}`);
      const { tree } = tidied('convert', read(`corpus/convert/5/${name}`), { version: '7.0' });
      const ours = new Set(statementsOf(tree).map(({ text }) => text));
      const missing = statementsOf(expected).filter(
        (line) => !ours.has(line.text) && !isKnownDifference(expected, line),
      );
      expect(missing.map(({ text }) => text).slice(0, 20)).toEqual([]);
    },
  );

  test.each([
    'spec7/maximal70.ged',
    'spec7/age.ged',
    'spec7/lang.ged',
    'spec7/voidptr.ged',
    'spec7/xref.ged',
    'torture/TGC551.ged',
    'torture/allged.ged',
  ])('%s is valid after each conversion', (path) => {
    let tree = read(`corpus/${path}`);
    for (const version of editionOf(tree) === '7.0' ? ['5.5.1', '7.0'] : ['7.0', '5.5.1']) {
      tree = tidied('convert', tree, { version }).tree;
      expect(syntaxFaults(tree)).toEqual([]);
    }
  });

  /** Values that conversion rewrites, and which the tests of single rules cover. */
  const REWRITTEN =
    /(^|\.)(_?(DATE|SDATE|AGE|LANG|FILE|FORM|LATI|LONG)|GEDC.*|CHAR.*|SEX|ROLE|STAT|DIV|(TRAN|ROMN|FONE|EXID)\.TYPE)$/;
  const wordsOf = (tree, nodes) =>
    nodes.flatMap(
      (node) =>
        tree
          .value(node)
          .toLowerCase()
          .match(/[\p{L}\p{N}]+/gu) ?? [],
    );
  const files = ['spec7', 'vendors', 'torture'].flatMap((folder) =>
    filesIn(`corpus/${folder}`)
      .filter((name) => !name.includes('not-gedcom'))
      .map((name) => `${folder}/${name}`),
  );

  test.each(files)('%s loses no word and no person, there and back', (path) => {
    const original = read(`corpus/${path}`);
    const words = wordsOf(
      original,
      nodesOf(original).filter((node) => !REWRITTEN.test(tagPath(original, node))),
    );
    let tree = original;
    for (const version of editionOf(original) === '7.0' ? ['5.5.1', '7.0'] : ['7.0', '5.5.1']) {
      tree = tidied('convert', tree, { version }).tree;
      expect(tree.records('INDI')).toHaveLength(original.records('INDI').length);
    }
    const kept = new Set(wordsOf(tree, nodesOf(tree)));
    expect(words.filter((word) => !kept.has(word))).toEqual([]);
  });
});
