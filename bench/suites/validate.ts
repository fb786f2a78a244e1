import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { ValidateOptions } from '../../services/validate/options.ts';
import { validateTree } from '../../services/validate/validate.ts';
import { readGedcom } from '../../shared/gedcom/read.ts';
import { groupBy } from '../../shared/group-by.ts';
import { compareFindings } from '../../shared/results/compare-findings.ts';
import { decodeTree } from '../../shared/tree/artifact.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { plantFaults } from '../faults/plant.ts';
import { Random } from '../population/random.ts';
import { defineSuite } from '../suite.ts';

const REAL_TREES = '../shared/corpus/trees';
const FAULTS_OF_A_KIND = 20;

/** For each planted fault, whether a new error or warning disputes its line. */
function plantAndFind(tree: Tree, today: string): { kind: string; isFound: boolean }[] {
  const request = { options: ValidateOptions.parse({}), today };
  const { result, genealogy } = validateTree(tree, request);
  const planted = plantFaults(genealogy, FAULTS_OF_A_KIND, new Random(tree.nodeCount));

  const { findings } = validateTree(planted.tree, request).result;
  const grave = compareFindings(result.findings, findings).new.filter(
    ({ severity }) => severity !== 'info',
  );
  const disputed = new Set(grave.flatMap(({ lines }) => lines));
  return planted.faults.map(({ kind, line }) => ({ kind, isFound: disputed.has(line) }));
}

export default defineSuite({
  cases: [
    {
      name: 'validate with the default rules',
      target: 1,
      prepare({ artifactFile, today }) {
        const tree = decodeTree(readFileSync(artifactFile));
        return () => validateTree(tree, { options: ValidateOptions.parse({}), today });
      },
    },
  ],

  report({ today }) {
    if (!existsSync(REAL_TREES)) {
      console.log(`No faults were planted: there are no real trees in ${REAL_TREES}.`);
      return;
    }
    const outcomes = readdirSync(REAL_TREES).flatMap((name) =>
      plantAndFind(readGedcom(readFileSync(`${REAL_TREES}/${name}`)), today),
    );
    console.log('\nImpossible facts planted in real trees and found (target 99%)');
    for (const [kind, own] of [
      ...groupBy(outcomes, ({ kind }) => kind),
      ['all', outcomes] as const,
    ]) {
      const found = own.filter(({ isFound }) => isFound).length;
      console.log(
        `  ${kind.padEnd(46)}${`${found} of ${own.length}`.padStart(14)}${((found / own.length) * 100).toFixed(1).padStart(8)}%`,
      );
    }
  },
});
