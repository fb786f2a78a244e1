import fc from 'fast-check';
import { inspectFile } from '../../../services/tidy/inspect/inspect.ts';
import { TidyOptions } from '../../../services/tidy/options.ts';
import { treeOf } from '../../support/trees.ts';
import { tidied } from './support.ts';

const tag = fc.constantFrom(
  ...`INDI FAM SOUR OBJE NOTE SNOTE REPO NAME BIRT EVEN DATE AGE PLAC MAP FILE FORM TYPE TEXT DATA PAGE ASSO ROLE RELA
    CHIL FAMC SLGC CHAN LANG TRAN ROMN RIN EXID RESN SEX PHRASE _DATE _NOTE _SOUR _VALUE _LOC ODD`.split(
    /\s+/,
  ),
);
const payload = fc.constantFrom(
  '',
  '',
  ' @A@',
  ' @b@',
  ' @VOID@',
  ' Y',
  ' OTHER',
  ' 1 JAN 1900',
  ' constructor',
  ' a/b\\%',
);
const line = fc.tuple(fc.nat(3), fc.constantFrom('A', 'b', 'S1'), tag, payload);

/** Lines that are well-formed, in any arrangement. */
const anyTree = fc
  .tuple(fc.array(line, { maxLength: 25, size: 'max' }), fc.constantFrom('5.5', '5.5.1', '7.0'))
  .map(([lines, version]) => {
    let level = 0;
    const texts = lines.map(([rise, id, name, value]) => {
      level = Math.min(level + 1, rise);
      return level === 0 ? `0 @${id}@ ${name}` : `${level} ${name}${value}`;
    });
    return treeOf(['0 @I@ INDI', ...texts].join('\n'), version);
  });

test('every step takes any tree, and keeps its people and its lines', () => {
  fc.assert(
    fc.property(anyTree, (tree) => {
      for (const version of ['5.5.1', '7.0']) {
        const converted = tidied('convert', tree, { version, addAges: true }).tree;
        expect(converted.records('INDI')).toHaveLength(tree.records('INDI').length);
      }
      expect(tidied('sort', tree, { tags: 'listed', subtags: true }).tree.nodeCount).toBe(
        tree.nodeCount,
      );
      expect(tidied('renumber', tree).tree.nodeCount).toBe(tree.nodeCount);
      const { paths } = inspectFile(
        { name: 'any.ged', tree, bytes: undefined },
        TidyOptions.parse({}),
        '2026-06-15',
      );
      expect(paths.reduce((sum, { count }) => sum + count, 0)).toBe(tree.nodeCount);
    }),
    { seed: 3, numRuns: 150 },
  );
});
