import { resolveOptions } from '../../../pipeline/options.ts';
import { importUpload } from '../../../services/parse/import-upload.ts';
import { validateTree } from '../../../services/validate/validate.ts';
import { gedcom } from '../../support/trees.ts';

test('a repair that the profile asks for is made, and becomes a finding', async () => {
  const { options } = resolveOptions({ interpret: { mapping: { placeParts: 1 } } });
  const file = Buffer.from(gedcom('0 @I1@ INDI\n1 BIRT\n2 PLAC Leeds, England'));
  const { tree } = await importUpload(file, options);
  expect(tree.value(tree.nodesTagged('PLAC')[0])).toBe('Leeds');
  expect(validateTree(tree, { options, today: '2026-06-15' }).result.findings).toContainEqual(
    expect.objectContaining({ code: 'place-shortened', line: 8 }),
  );
});
