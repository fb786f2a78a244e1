import fc from 'fast-check';
import { readGedcom } from '../../../shared/gedcom/read.ts';
import { writeGedcom } from '../../../shared/gedcom/write.ts';
import { buildTree } from '../../../shared/tree/rewrite.ts';
import { structureOf } from '../../../shared/tree/structure.ts';
import { contentOf, textOf, treeOf } from '../../support/trees.ts';

const piece = fc.constantFrom(
  '@',
  '@@',
  '@I1@',
  '@#DJULIAN@',
  ' ',
  '\t',
  '\n',
  '0 TRLR',
  'word',
  'é',
  'q\u0301',
  '😀',
  '朱',
);
const text = fc.array(piece, { maxLength: 30 }).map((pieces) => pieces.join(''));
const id = fc.constantFrom('I1', 'F_2', 'Иван', 'a b');
const { structure } = fc.letrec((tie) => ({
  structure: fc
    .record({
      tag: fc.constantFrom('NOTE', 'NAME', 'DATE', '_CUSTOM', 'XYZ12'),
      payload: fc.oneof(fc.record({ value: text }), fc.record({ pointer: id })),
      children: fc.oneof(
        { maxDepth: 3 },
        fc.constant([]),
        fc.array(tie('structure'), { maxLength: 3 }),
      ),
    })
    .map(({ payload, ...rest }) => ({ ...payload, ...rest })),
}));
const records = fc.array(
  fc.tuple(id, structure).map(([id, record]) => ({ ...record, id })),
  { maxLength: 4 },
);

test.each(['5.5.1', '7.0'])('any GEDCOM %s tree reads back as it was written', (version) => {
  const frame = treeOf('0 @B1@ SUBM', version);
  const [header, , trailer] = frame.records().map((record) => structureOf(frame, record));
  const property = fc.property(records, fc.constantFrom(20, 246), (body, lineLength) => {
    const tree = buildTree([header, ...body, trailer]);
    const again = readGedcom(writeGedcom(tree, { lineLength }));
    expect(contentOf(again)).toEqual(contentOf(tree));
    expect(again.origin.notices).toEqual([]);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test('a long text is split inside words', () => {
  const written = textOf(treeOf(`0 @N1@ NOTE ${'word 😀 '.repeat(200)}end`));
  expect(written).toContain('1 CONC');
  expect(written).not.toMatch(/ \n|CONC {2}/);
});
