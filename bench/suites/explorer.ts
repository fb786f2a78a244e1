import { existsSync, readFileSync } from 'node:fs';
import { network } from '../../portal/explore/graph/calls.ts';
import { findByName, prepareNames, previews } from '../../portal/explore/picker/calls.ts';
import { recordList } from '../../portal/explore/records/lists.ts';
import { search } from '../../portal/explore/search/calls.ts';
import { NO_CRITERIA } from '../../portal/explore/search/criteria.ts';
import { Workspace } from '../../portal/worker/workspace.ts';
import { findChromium, launchChromium } from '../../scripts/chromium.ts';
import { Genealogy } from '../../shared/people/genealogy.ts';
import { decodeTree } from '../../shared/tree/artifact.ts';
import { measureLists, measureNetwork } from '../browser.ts';
import { type Case, defineSuite, type Sample } from '../suite.ts';

const LARGE_NETWORK = '../shared/corpus/trees/royale-geneweb.ged';

function open({ artifactFile }: Sample): Workspace {
  const genealogy = new Genealogy(decodeTree(readFileSync(artifactFile)));
  return new Workspace(genealogy, {
    language: 'en',
    display: {},
    numbering: 'sosa',
    proband: undefined,
  });
}

/** A call as the worker answers it once the tree is open and its names are indexed. */
function call(name: string, work: (workspace: Workspace) => unknown): Case {
  return {
    name: `explorer: ${name}`,
    prepare(sample) {
      const workspace = open(sample);
      prepareNames(workspace);
      return () => work(workspace);
    },
  };
}

export default defineSuite({
  cases: [
    {
      name: 'explorer: open and index the names',
      prepare: (sample) => () => prepareNames(open(sample)),
    },
    call('find a name, first page', (workspace) =>
      previews(workspace, { nodes: findByName(workspace, { query: 'mar' }).slice(0, 64) }),
    ),
    call('search form, by surname', (workspace) =>
      search(workspace, {
        criteria: { ...NO_CRITERIA, surname: 'ford' },
        within: undefined,
        limit: 5000,
      }),
    ),
    call('search every value', (workspace) =>
      search(workspace, {
        criteria: { ...NO_CRITERIA, mode: 'values', value: 'ford' },
        within: undefined,
        limit: 5000,
      }),
    ),
    call('sort people by name', (workspace) =>
      recordList(workspace, { tag: 'INDI', order: 'name', filter: {} }),
    ),
    call('network of everyone', (workspace) => network(workspace, { scope: { kind: 'everyone' } })),
  ],

  async report(sample) {
    if (findChromium() === undefined) {
      console.log('Left out the explorer in a browser: there is no chromium on the PATH.');
      return;
    }
    const browser = await launchChromium();
    try {
      console.log('\nThe explorer in Chromium without a GPU, in ms');
      await measureLists(browser, sample.gedcomFile);
      if (existsSync(LARGE_NETWORK)) await measureNetwork(browser, LARGE_NETWORK);
      else console.log(`Left out the network: ${LARGE_NETWORK} is not there.`);
    } finally {
      await browser.close();
    }
  },
});
