import { readFileSync } from 'node:fs';
import {
  findDuplicates,
  merge,
  read,
  reduce,
  render,
  validate,
  write,
} from '../../library/index.ts';
import { EXAMPLE } from '../support/command.ts';

const today = '2026-06-15';
const text = (bytes) => Buffer.from(bytes).toString();
let tree;

beforeAll(async () => {
  tree = await read(readFileSync(EXAMPLE));
});

test('a tree gives its counts and records, and is written as it was read', async () => {
  expect(tree.counts).toEqual({ individuals: 22, families: 7 });
  expect([...tree.records('FAM')]).toHaveLength(7);
  expect(tree.record('I1').children[0]).toMatchObject({ tag: 'NAME', value: 'Josiah /Fenwick/' });
  expect(text(await write(tree))).toBe(readFileSync(EXAMPLE, 'utf8'));
  expect((await read(await write(tree, { format: 'gedzip' }))).counts).toEqual(tree.counts);
});

test('validation follows the options', () => {
  const codes = (options) => validate(tree, { today, options }).findings.map(({ code }) => code);
  expect(codes({})).toContain('birth-after-death');
  expect(codes({ validate: { rules: { 'birth-after-death': 'off' } } })).not.toContain(
    'birth-after-death',
  );
});

test('merging the pairs that were found leaves none, and the first tree as it was', () => {
  const merges = findDuplicates(tree).pairs.map(({ a, b }) => ({ keep: a, remove: b }));
  const merged = merge(tree, { decisions: { merges } });
  expect([merged.tree.counts.individuals, tree.counts.individuals]).toEqual([20, 22]);
  expect(findDuplicates(merged.tree).pairs).toEqual([]);
  expect(findDuplicates(tree, { with: merged.tree }).pairs).toContainEqual(
    expect.objectContaining({ a: 'I1', b: 'I1' }),
  );
});

test('reducing withholds the living', async () => {
  const reduced = await reduce(tree, { today });
  expect(reduced.protection.people.map(({ id }) => id)).toEqual(['I17', 'I18', 'I19', 'I20']);
  expect(text(await write(reduced.tree))).not.toContain('Tamsin');
});

test('a report shows the living only when it is private', async () => {
  const book = async (isPrivate) =>
    [...(await render('book', tree, { today, private: isPrivate })).files.values()]
      .map(text)
      .join();
  expect(await book(false)).not.toContain('Tamsin');
  expect(await book(true)).toContain('Tamsin');
});

test('a report that would name a protected person is refused', async () => {
  const options = { render: { book: { title: 'For Tamsin Ashgrove' } } };
  await expect(render('book', tree, { today, options })).rejects.toMatchObject({
    code: 'audit-failed',
  });
});

test('a wrong day or a stranger in place of a tree is refused', () => {
  expect(() => validate(tree, { today: '15.6.2026' })).toThrow('is no day');
  expect(() => validate({})).toThrow('Expected a tree');
});

test("a path in place of a file's bytes is refused, and so is an option outside `options`", async () => {
  await expect(read('family.ged')).rejects.toThrow("Expected a file's bytes");
  await expect(reduce(tree, { extends: 'deceased-only' })).rejects.toThrow('under "options"');
});
