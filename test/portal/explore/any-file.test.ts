import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXPLORE_CALLS as calls } from '../../../portal/explore/calls.ts';
import { NO_CRITERIA } from '../../../portal/explore/search/criteria.ts';
import { Workspace } from '../../../portal/worker/workspace.ts';
import { InputError } from '../../../shared/errors.ts';
import { readGedcom } from '../../../shared/gedcom/read.ts';
import { Genealogy } from '../../../shared/people/genealogy.ts';
import { describeWithReference, referencePath } from '../../support/reference.ts';
import { danglingPointers } from '../../support/trees.ts';

const LARGEST = 15_000;
const scope = { kind: 'everyone' };
const SHAPE = {
  up: 99,
  down: 99,
  spouses: true,
  unions: [],
  folded: [],
  boxWidth: 100,
  familyBoxes: true,
};

function* smallTrees(folder) {
  for (const name of readdirSync(folder, { recursive: true }).filter((file) =>
    file.endsWith('.ged'),
  )) {
    const bytes = readFileSync(join(folder, name));
    try {
      if (bytes.length < LARGEST) yield [name, readGedcom(bytes)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
}

/** Asks what each view asks, and gives the faults in the answers. */
function faultsOf(tree) {
  const viewpoint = {
    language: 'pt',
    display: {},
    numbering: 'combined',
    proband: tree.id(tree.records('INDI')[0] ?? 0),
  };
  const workspace = new Workspace(new Genealogy(tree), viewpoint);
  const ask = (name, input) => calls[name](workspace, input);
  const nodes = Uint32Array.from(tree.records());
  const numbers = [...ask('network', { scope }).start];

  ask('treeOutline');
  for (const { tag } of ask('recordTypes')) ask('recordList', { tag, order: 'wife', filter: {} });
  for (const { key } of ask('recordRows', { nodes: nodes.slice(0, 30), lifeSpan: 'asWritten' })) {
    for (const name of ['card', 'recordLines']) ask(name, { key });
    ask('referenceRows', { nodes: ask('references', { key }) });
    const drawing = ask('hourglass', {
      ...SHAPE,
      roots: [key],
      personFields: ['birth'],
      familyFields: ['marriage'],
    });
    if (drawing)
      numbers.push(
        drawing.boxes.find(({ isRoot }) => isRoot)?.x,
        drawing.bounds.width,
        ...drawing.handles.map(({ x }) => x),
      );
  }
  ask('previews', { nodes: ask('findByName', { query: '', withFamilies: true }) });
  const { rows, criteria } = ask('search', {
    criteria: { ...NO_CRITERIA, mode: 'values', value: 'e' },
    limit: 50,
  });
  ask('hitRows', { nodes: rows, criteria });
  for (const node of ask('mediaList', {
    text: '',
    event: '',
    record: '',
    folder: '',
    type: '',
    excluded: [],
  }))
    ask('mediaDetail', { node });
  ask('mediaFacets');
  ask('mapRows', ask('mapData', { scope, events: [], atlas: { positions: [], towns: [] } }));

  const extract = readGedcom(ask('extractGedcom', { nodes: nodes.slice(0, 3) }));
  return [...numbers.filter((number) => !Number.isFinite(number)), ...danglingPointers(extract)];
}

describeWithReference('the explorer on other programs’ files', () => {
  test.each(['cases', 'corpus'])('answers every view for the small files in %s', (folder) => {
    const trees = [...smallTrees(referencePath(folder))];
    const outcomes = trees.map(([name, tree]) => {
      try {
        return [name, ...faultsOf(tree)];
      } catch (error) {
        return [name, error.stack];
      }
    });
    expect(trees.length).toBeGreaterThan(10);
    expect(outcomes.filter((outcome) => outcome.length > 1)).toEqual([]);
  });
});
