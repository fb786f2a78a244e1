import { kinPath, network, networkLabels } from '../../../portal/explore/graph/calls.ts';
import { layoutFile, readLayoutFile } from '../../../portal/explore/graph/files.ts';
import { Forces } from '../../../portal/explore/graph/forces.ts';
import {
  EDGE_ROLES,
  hiddenNodes,
  kinEdgesOf,
  NODE_ROLES,
} from '../../../portal/explore/graph/network.ts';
import { nodesOf, workspaceOf } from '../../support/explorer.ts';

const penhales = workspaceOf();
const whole = network(penhales, { scope: { kind: 'everyone' } });

const withRole = ({ keys, roles }, role) =>
  keys.filter((_, node) => NODE_ROLES[roles[node]] === role).join(' ');
const arrows = (role) =>
  [...whole.edgeRoles.keys()]
    .filter((edge) => EDGE_ROLES[whole.edgeRoles[edge]] === role)
    .map((edge) => `${whole.keys[whole.edges[2 * edge]]}>${whole.keys[whole.edges[2 * edge + 1]]}`)
    .join(' ');

test('has each person and family once, coloured by their tie to the proband', () => {
  expect(NODE_ROLES.map((role) => withRole(whole, role))).toEqual([
    'I1',
    'I2 I3 I4 I5 I6',
    'I7 I8 I9 I10 I11 I12',
    'F1 F2 F3 F4',
    'F5 F6',
  ]);
  expect(arrows('child')).toBe('F2>I11 F5>I8 F6>I10');
  expect(arrows('spouse')).toBe('I7>F5 I1>F5 I2>F6 I9>F6');
  expect(arrows('association')).toBe('I1>I12');
});

test('takes the user’s proband before the file’s', () => {
  expect(
    withRole(
      network(workspaceOf(undefined, { proband: 'I10' }), { scope: { kind: 'everyone' } }),
      'ancestor',
    ),
  ).toBe('I2 I4 I6 I9');
});

test.each([
  [{ kind: 'ancestors', of: 'I2' }, 'I2 I4 I6 F1 F3'],
  [{ kind: 'descendants', of: 'I3' }, 'I3 I1 I8 F2 F5'],
  [{ kind: 'close', of: 'I8' }, 'I8 I7 I1 I2 I3 I11 F2 F5'],
  [{ kind: 'result', result: nodesOf(penhales, 'I12 F6 S1') }, 'I12 I2 I9 F6'],
  [{ kind: 'resultDescendants', result: nodesOf(penhales, 'I7 I9') }, 'I7 I9 I8 I10 F5 F6'],
])('narrows to a scope (%#)', (scope, keys) => {
  expect(network(penhales, { scope }).keys.join(' ')).toBe(keys);
});

test('hides either side of a node, and keeps the node', () => {
  const hidden = (key, side) =>
    whole.keys.filter((_, node) => hiddenNodes(whole, [{ key, side }])[node]).join(' ');
  expect(hidden('I2', 'above')).toBe('I4 I6 F1 F3');
  expect(hidden('I1', 'below')).toBe('I8 F5');
});

test('labels people and families with the chosen fields', () => {
  const query = {
    records: nodesOf(penhales, 'I1 F2'),
    personFields: ['name', 'id'],
    familyFields: ['marriage'],
  };
  expect(networkLabels(penhales, query)).toEqual(['Penhale, Ada · I1', '⚭ 1869']);
});

test('finds the shortest path, or none', () => {
  expect(kinPath(penhales, { from: 'I8', to: 'I2' })).toMatchObject({
    keys: ['I8', 'F5', 'I1', 'F2', 'I2'],
    relationship: 'grandfather',
  });
  expect(kinPath(penhales, { from: 'I8', to: 'I12' })).toBeNull();
});

test('settles with linked nodes nearer than others, around a node that is held', () => {
  const edges = kinEdgesOf(whole);
  const forces = new Forces({
    positions: whole.start,
    weights: new Float32Array(whole.keys.length).fill(1),
    edges,
    edgeWeight: 1,
    fine: true,
  });
  forces.place(0, 500, 500, true);
  for (let step = 0; step < 600; step++) forces.step();

  const at = forces.positions();
  const apart = (a, b) => {
    const [from, to] = [a, b].map((key) => 2 * whole.keys.indexOf(key));
    return Math.hypot(at[from] - at[to], at[from + 1] - at[to + 1]);
  };
  expect([at[0], at[1]]).toEqual([500, 500]);
  expect(apart('I1', 'F5')).toBeLessThan(apart('I1', 'I12') / 2);
});

test('reloads a saved layout exactly, and refuses anything else', () => {
  const blank = new Float32Array(whole.start.length);
  const saved = layoutFile(whole, whole.start);
  expect(Array.from(readLayoutFile(saved, whole, blank))).toEqual(
    Array.from(whole.start, (value) => value + 0),
  );
  for (const other of [
    '',
    '{}',
    saved.replace('"version":1', '"version":2'),
    saved.replaceAll('["', '["X'),
  ]) {
    expect(readLayoutFile(other, whole, blank)).toBeUndefined();
  }
});
