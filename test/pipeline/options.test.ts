import builtDefaults from '#default-options';
import { resolveOptions } from '../../pipeline/options.ts';

test('an empty file gives the defaults and stores nothing', () => {
  expect(resolveOptions({})).toMatchObject({
    document: {},
    options: { output: { lineLength: 246 } },
  });
});

test.each([
  [{ repots: [] }, 'repots'],
  [{ dedupe: { minScore: 7 } }, 'dedupe.minScore'],
  [{ validate: { rules: { 'no-such-rule': 'off' } } }, 'no-such-rule'],
  [{ extends: 'nothing' }, 'extends: must be among default'],
  [[], 'expected object'],
])('%j is refused by key', (options, cause) => {
  expect(() => resolveOptions(options)).toThrow(cause);
});

test('the defaults that the build stores for the command lose nothing as JSON', () => {
  expect(builtDefaults).toEqual(resolveOptions({}).options);
});
