import fc from 'fast-check';
import { hourglass } from '../../../portal/explore/tree/calls.ts';
import { idsOf, workspaceOf } from '../../support/explorer.ts';

const penhales = workspaceOf();

const draw = (root, changes = {}, workspace = penhales) =>
  hourglass(workspace, {
    roots: [root],
    ...{ up: 99, down: 99, spouses: true, unions: [], folded: [] },
    ...{ isHorizontal: false, boxWidth: 100, familyBoxes: true },
    ...{ personFields: ['years'], familyFields: ['marriage'] },
    ...changes,
  });

const people = ({ boxes }) =>
  boxes
    .filter(({ kind }) => kind !== 'family')
    .map(({ key }) => key)
    .join(' ');
const boxOf = ({ boxes }, key) => boxes.find((box) => box.key === key);

test('puts ancestors on top or on the left, and descendants with their spouses opposite', () => {
  for (const [isHorizontal, axis] of [
    [false, 'y'],
    [true, 'x'],
  ]) {
    const drawing = draw('I1', { isHorizontal });
    const [father, root, spouse, child] = ['I2', 'I1', 'I7', 'I8'].map(
      (key) => boxOf(drawing, key)[axis],
    );
    expect(father).toBeLessThan(root);
    expect(spouse).toBe(root);
    expect(child).toBeGreaterThan(root);
  }
});

test('stops at the last generation, with a handle that leads on', () => {
  const drawing = draw('I1', { up: 1, down: 0 });
  expect(people(drawing)).toBe('I1 I7 I2 I3');
  expect(drawing.handles.filter(({ state }) => state === 'beyond').map(({ key }) => key)).toEqual([
    'I1',
    'I2',
    'I3',
  ]);
});

test('draws a family that pedigree collapse repeats with its branches only once', () => {
  const copies = draw('I6').boxes.filter(({ key }) => key === 'F2');
  expect(copies.map(({ isRepeat }) => isRepeat)).toEqual([false, true]);
  expect(people(draw('I6')).match(/\bI1\b/g)).toHaveLength(1);
});

test('shows one union at a time, and an adoption dashed', () => {
  expect(people(draw('I2', { up: 0, down: 1 }))).toBe('I2 I3 I1 I7 I11');
  expect(draw('I2', { up: 0 }).connectors.filter(({ isDashed }) => isDashed)).toHaveLength(1);
  expect(people(draw('I2', { up: 0, unions: [['I2', 1]] }))).toBe('I2 I9 I10');
});

test('hides spouses and family boxes unless the root is a family', () => {
  const bare = { up: 0, spouses: false, familyBoxes: false };
  expect(draw('I1', bare).boxes.map(({ key }) => key)).toEqual(['I1', 'I8']);
  expect(draw('F5', bare).boxes.map(({ key }) => key)).toEqual(['I7', 'I1', 'F5', 'I8']);
});

test('leaves a folded branch out of the drawing and of its records', () => {
  const { fork } = draw('I1').handles.find(({ key, kind }) => key === 'I1' && kind === 'fork');
  expect(idsOf(penhales, draw('I1', { folded: [fork] }).nodes)).toBe('I1 I7 F5 I8');
});

test('fills boxes from the templates, and tells a divorce from a marriage', () => {
  const drawing = draw('I1', {
    up: 1,
    personFields: ['birth', 'birthPlace', 'number'],
    familyFields: ['divorce', 'familyId'],
  });
  expect(boxOf(drawing, 'I1').lines).toEqual(['* 9 Feb 1871', 'Truro, Cornwall', '1']);
  expect(boxOf(drawing, 'F5').lines).toEqual(['⚮ 1910', 'F5']);
  expect(drawing.couples.map(({ bond }) => bond)).toEqual(['divorced', 'married']);
});

test('has no drawing for a record that is neither person nor family', () => {
  expect(draw('S1')).toBeNull();
});

test('lets no two boxes overlap, whatever the links, cycles included', () => {
  const person = fc.integer({ min: 0, max: 24 });
  const family = fc.tuple(
    fc.uniqueArray(person, { maxLength: 3 }),
    fc.uniqueArray(person, { maxLength: 4 }),
  );
  const property = fc.property(
    fc.array(family, { minLength: 12, maxLength: 25 }),
    fc.boolean(),
    fc.constantFrom('I0', 'F0'),
    (families, isHorizontal, root) => {
      const records = [
        ...Array.from({ length: 25 }, (_, at) => `0 @I${at}@ INDI`),
        ...families.flatMap(([partners, children], at) => [
          `0 @F${at}@ FAM|1 MARR|2 DATE 1900`,
          ...partners.map((partner) => `1 HUSB @I${partner}@`),
          ...children.map((child) => `1 CHIL @I${child}@`),
        ]),
      ];
      const { boxes } = draw(root, { isHorizontal }, workspaceOf(records.join('|')));
      const touch = (a, b) =>
        a !== b &&
        a.x < b.x + b.width &&
        b.x < a.x + a.width &&
        a.y < b.y + b.height &&
        b.y < a.y + a.height;
      expect(boxes.filter((a) => boxes.some((b) => touch(a, b)))).toEqual([]);
      expect(boxes.filter(({ isRoot }) => isRoot)).toHaveLength(1);
    },
  );
  fc.assert(property, { seed: 7, numRuns: 100 });
});
