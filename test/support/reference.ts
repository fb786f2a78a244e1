import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Public GEDCOM files and tables that may lie beside the repository, under their own licences. */
const REFERENCE = join(__dirname, '../../../shared');

export const referencePath = (path) => join(REFERENCE, path);

export const readReference = (path) => readFileSync(referencePath(path));

/** `describe` for tests that need the reference files. Without them it says so and skips. */
export function describeWithReference(name, tests) {
  if (existsSync(referencePath('corpus'))) {
    describe(name, tests);
  } else {
    process.stderr.write(`Left out "${name}": the reference files in ../shared are not there.\n`);
    test.skip(`${name} (needs ../shared)`, tests);
  }
}
