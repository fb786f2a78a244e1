import { z } from 'zod';
import { Options, resolveOptions } from '../../pipeline/options.ts';
import { PRESETS } from '../../pipeline/presets.ts';
import { presetOf, withPreset, withValue, writtenOut } from '../../portal/options/document.ts';
import { fitsQuery, nodeAt, optionsUnder } from '../../portal/options/schema.ts';
import { effective, withGroup } from '../../portal/reduce/selection.ts';

const presets = Object.entries(PRESETS).map(([name, preset]) => ({ name, ...preset }));
const root = { path: [], schema: z.toJSONSchema(Options, { io: 'input', unrepresentable: 'any' }) };

test('a value that is taken away leaves no empty section, and others keep their place', () => {
  const options = { privacy: { dateRules: { uncertainLinks: true } }, language: 'de' };
  expect(withValue(options, ['privacy', 'dateRules', 'uncertainLinks'], undefined)).toEqual({
    language: 'de',
  });
  expect(Object.keys(withValue(options, ['privacy', 'birthYears'], 0))).toEqual([
    'privacy',
    'language',
  ]);
});

test.each(presets)('the preset $name leaves nothing of any other behind', (preset) => {
  for (const before of presets) {
    const options = withPreset(withPreset({ language: 'fr' }, before, presets), preset, presets);
    expect(options).toEqual({ language: 'fr', ...preset.options });
    expect(presetOf(options, presets)).toBe(preset);
  }
});

test('options that differ from every preset are not shown as one', () => {
  expect(presetOf({ privacy: { method: 'none' } }, presets)).toBeUndefined();
});

test('a file that extends presets means in the form what it means to the service', () => {
  const file = { extends: ['gramps', 'german'], privacy: { deathYears: 10 }, reports: [] };
  expect(writtenOut(file, presets)).toEqual(resolveOptions(file).document);
  expect(() => writtenOut({ extends: 'dutch' }, presets)).toThrow('no preset "dutch"');
  expect(() => writtenOut([], presets)).toThrow('one JSON object');
});

test('options are found by name and by help, and rules by their codes', () => {
  const found = (query) =>
    optionsUnder(root)
      .filter((node) => fitsQuery(node, query))
      .map(({ path }) => path.join('.'));
  expect(found('Birth years')).toContain('privacy.birthYears');
  expect(found('cologne german')).toContain('dedupe.criteria.phonetics');
  expect(nodeAt(root, ['validate', 'rules', 'dangling-pointer']).schema.enum).toContain('off');
});

test('a selection stays valid whatever is switched off', () => {
  const relatives = ['partners', 'children', 'childrens-partners', 'childrens-partners-parents'];
  const options = { select: { people: 'Ada', ancestors: 2, line: 'male', relatives } };
  expect(withGroup(options, 'children', false).select.relatives).toEqual(['partners']);
  for (const name of ['people', 'ancestors']) {
    const without = withValue(options, ['select', name], undefined);
    expect(() => resolveOptions(without)).toThrow();
    expect(() => resolveOptions(effective(without))).not.toThrow();
  }
});
