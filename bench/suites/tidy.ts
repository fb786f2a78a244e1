import { readFileSync } from 'node:fs';
import { inspectFile } from '../../services/tidy/inspect/inspect.ts';
import { TidyLog } from '../../services/tidy/log.ts';
import { TidyOptions } from '../../services/tidy/options.ts';
import { REWRITING_STEPS, type RewritingStep } from '../../services/tidy/steps.ts';
import { Genealogy } from '../../shared/people/genealogy.ts';
import { decodeTree } from '../../shared/tree/artifact.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { type Case, defineSuite, type Sample } from '../suite.ts';

function onTree(name: string, work: (tree: Tree, sample: Sample) => unknown): Case {
  return {
    name,
    prepare(sample) {
      const tree = decodeTree(readFileSync(sample.artifactFile));
      return () => work(tree, sample);
    },
  };
}

function step(name: RewritingStep, settings: object = {}): Case {
  return onTree(name, (tree) =>
    REWRITING_STEPS[name](tree, TidyOptions.parse({ tidy: { [name]: settings } }), new TidyLog()),
  );
}

export default defineSuite({
  cases: [
    onTree('list people and families', (tree) => new Genealogy(tree)),
    onTree('follow every link', (tree) =>
      new Genealogy(tree).people.filter((person) => person.father ?? person.children[0]),
    ),
    onTree('read every name and event', (tree) =>
      new Genealogy(tree).people.filter((person) => person.name && person.birth),
    ),
    step('convert', { version: '7.0' }),
    step('sort'),
    step('renumber'),
    onTree('inspect', (tree, { gedcomFile, today }) =>
      inspectFile(
        { name: gedcomFile, tree, bytes: readFileSync(gedcomFile) },
        TidyOptions.parse({}),
        today,
      ),
    ),
  ],
});
