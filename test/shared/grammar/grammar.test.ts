import { standingAt, typeAt, typesOf } from '../../../shared/grammar/classify.ts';
import { EDITIONS, grammarOf } from '../../../shared/grammar/grammar.ts';
import { describeWithReference, readReference } from '../../support/reference.ts';
import { treeOf } from '../../support/trees.ts';

test('a line is standard, an extension, misplaced, unknown, or nested in one of these', () => {
  const tree = treeOf('0 @I1@ INDI\n1 BIRT\n1 _UID 1\n2 NOTE x\n1 MARR\n1 HEAL');
  const nodes = [1, 2, 3, 4, 5].map((offset) => tree.record('I1') + offset);
  expect(nodes.map((node) => standingAt(grammarOf('5.5.1'), tree, node))).toEqual([
    'standard',
    'extension',
    'nested',
    'misplaced',
    'unknown',
  ]);
});

test('a citation in GEDCOM 5 has other lines as a pointer than as text', () => {
  const tree = treeOf('0 @I1@ INDI\n1 SOUR @S1@\n2 PAGE 4\n1 SOUR A letter\n2 PAGE 4');
  const types = typesOf(grammarOf('5.5.1'), tree);
  expect(tree.nodesTagged('PAGE').map((node) => types[node]?.payload.kind)).toEqual([
    'text',
    undefined,
  ]);
  expect(types).toEqual(types.map((_, node) => typeAt(grammarOf('5.5.1'), tree, node)));
});

test.each(EDITIONS)('every pointer of %s leads to a kind of record', (edition) => {
  const { file } = grammarOf(edition);
  const types = new Set([file]);
  for (const { substructures } of types)
    for (const { type, pointerType } of substructures.values()) types.add(type).add(pointerType);
  const wanted = new Set([...types].flatMap(({ payload }) => payload.recordTag ?? []));
  expect(wanted.size).toBeGreaterThan(6);
  expect([...wanted].filter((tag) => !file.substructures.has(tag))).toEqual([]);
});

const cardinalityOf = ({ min, max }) => `{${min}:${max === Infinity ? 'M' : max}}`;
const rowsOf = (path) =>
  readReference(`corpus/tables/${path}`)
    .toString()
    .split(/\r?\n/)
    .filter(Boolean)
    .map((row) => row.split('\t'));

describeWithReference('against the tables of GEDCOM 7', () => {
  const PAYLOADS = {
    '': 'none',
    'Y|<NULL>': 'flag',
    string: 'text',
    anyURI: 'text',
    'type-List#Text': 'text',
    'type-Enum': 'enumeration',
    'type-List#Enum': 'enumeration-list',
    'type-Age': 'age',
    'type-Date': 'date',
    'type-Date#exact': 'exact-date',
    'type-Date#period': 'date-period',
    'type-FilePath': 'file-path',
    'type-Latitude': 'latitude',
    'type-Longitude': 'longitude',
    'type-Name': 'personal-name',
    'type-TagDef': 'tag-definition',
    'type-Time': 'time',
    Language: 'language',
    nonNegativeInteger: 'integer',
    'dcat#mediaType': 'media-type',
  };

  test('every structure has the same substructures, cardinalities, payload and values', () => {
    const [substructures, cardinalities, payloads, enumerations, sets] = [
      'substructures',
      'cardinalities',
      'payloads',
      'enumerations',
      'enumerationsets',
    ].map((name) => rowsOf(`gedcom7.0.18/${name}.tsv`));
    const lastPart = (uri) => uri.replace(/.*\/|>@/g, '').replace('XMLSchema#', '');

    const theirs = (uri) => {
      const payload = payloads.find(([name]) => name === uri)[1] ?? '';
      const set = enumerations.find(([name]) => name === uri)?.[1];
      return {
        payload: payload.startsWith('@') ? lastPart(payload) : PAYLOADS[lastPart(payload)],
        values:
          set &&
          sets
            .filter(([name]) => name === set)
            .map(([, value]) => value.replace(/.*[/-]/, ''))
            .sort(),
        lines: substructures
          .filter(([parent]) => parent === uri)
          .map(
            ([, tag, child]) =>
              tag + cardinalities.find((row) => row[0] === uri && row[1] === child)[2],
          )
          .sort(),
      };
    };
    const ours = ({ payload, substructures }) => ({
      payload: payload.kind === 'pointer' ? `record-${payload.recordTag}` : payload.kind,
      values: payload.values?.toSorted(),
      lines: [...substructures].map(([tag, slot]) => tag + cardinalityOf(slot)).sort(),
    });

    const pending = new Map([['', ['', grammarOf('7.0').file]]]);
    for (const [uri, type] of pending.values()) {
      if (uri !== '') expect({ uri, ...ours(type) }).toEqual({ uri, ...theirs(uri) });
      for (const [, tag, child] of substructures.filter(
        ([parent, tag]) => parent === uri && tag !== 'CONT',
      )) {
        const own = type.substructures.get(tag).type;
        pending.set(`${child} ${own.name}`, [child, own]);
      }
    }
    expect(new Set([...pending.values()].map(([uri]) => uri)).size).toBe(payloads.length);
  });
});

describeWithReference('against the grammars of GEDCOM 5', () => {
  /** The tag pairs `PARENT.CHILD` of a published grammar, with whether the child may repeat. */
  function theirPairs(edition) {
    const rules = new Map();
    let lines;
    for (const line of readReference(`corpus/tables/grammar55/gedcom-${edition}.grammar`)
      .toString()
      .split('\n')) {
      const name = /^\s*(\w+): =/.exec(line)?.[1];
      const [, level, group, tag, max] =
        /^\s*(n|0|\+\d) +(?:<<(\w+)>>|(?:@\S+@ +)?(\w+)).*\{\d:(\w)/.exec(line) ?? [];
      if (name) rules.set(name, (lines = []));
      else if (level) lines.push({ level: Number(level) || 0, group, tag, repeats: max !== '1' });
    }

    const pairs = new Set();
    const expanded = new Set();
    const expand = (name, parents, repeats) => {
      if (expanded.has(`${name} ${parents} ${repeats}`)) return;
      expanded.add(`${name} ${parents} ${repeats}`);
      const above = [parents];
      for (const line of rules.get(name)) {
        const many = line.repeats || (line.level === 0 && repeats);
        if (line.group) expand(line.group, above[line.level], many);
        else if (!/^CON[CT]$/.test(line.tag))
          for (const parent of above[line.level])
            pairs.add(`${parent}.${line.tag}${many ? '*' : ''}`);
        above[line.level + 1] = line.tag
          ? [line.tag]
          : rules
              .get(line.group)
              .filter(({ level, tag }) => level === 0 && tag)
              .map(({ tag }) => tag);
      }
    };
    expand('GEDCOM', [''], false);
    return pairs;
  }

  function ourPairs(edition) {
    const pairs = new Set();
    const pending = new Map([['', ['', grammarOf(edition).file]]]);
    for (const [parent, { substructures }] of pending.values()) {
      for (const [tag, { type, pointerType, max }] of substructures) {
        pairs.add(`${parent}.${tag}${max > 1 ? '*' : ''}`);
        for (const own of [type, pointerType]) pending.set(`${tag} ${own.name}`, [tag, own]);
      }
    }
    return pairs;
  }

  // The published files are a library's working grammars. For 5.5 they add what some programs write;
  // for 5.5.1 they give a source one repository, and a media link the lines of a media record.
  test.each([
    [
      '5.5',
      [
        '._EVENT_DEFN*',
        'AUTH.ABBR',
        'INDI.ADDR',
        'INDI.PHON*',
        'SOUR.REFN',
        'TITL.ABBR',
        '_EVENT_DEFN.ABBR',
        '_EVENT_DEFN.TITL',
        '_EVENT_DEFN.TYPE',
      ],
      [],
    ],
    ['5.5.1', ['SOUR.REPO'], ['FORM.MEDI', 'OBJE.TITL', 'SOUR.REPO*']],
  ])('%s has the same tags under each tag', (edition, onlyTheirs, onlyOurs) => {
    const [theirs, ours] = [theirPairs(edition), ourPairs(edition)];
    expect({
      onlyTheirs: [...theirs].filter((pair) => !ours.has(pair)).sort(),
      onlyOurs: [...ours].filter((pair) => !theirs.has(pair)).sort(),
    }).toEqual({ onlyTheirs, onlyOurs });
  });
});
