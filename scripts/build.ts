import { rm, writeFile } from 'node:fs/promises';
import { workflowDefinition } from '../infra/workflow/extract.ts';
import { resolveOptions } from '../pipeline/options.ts';
import { buildCommand, fillCodeCaches } from './build/command.ts';
import { buildClient, buildConstruct, writeSchemas } from './build/exports.ts';
import { buildFunctions } from './build/functions.ts';
import { copyPackageFiles } from './build/node-bundle.ts';
import { buildPortal } from './build/portal.ts';
import { addGazetteer } from './gazetteer/build.ts';

await rm('dist', { recursive: true, force: true });
// First, since the explorer report carries the app that this builds.
await buildPortal();
await writeFile('dist/default-options.json', JSON.stringify(resolveOptions({}).options));
await Promise.all([
  buildCommand(),
  buildClient(),
  buildConstruct(),
  buildFunctions(),
  writeSchemas(),
]);
await addGazetteer(['dist/lambda/render', 'dist/lambda/reduce', 'dist/portal']);
await Promise.all(['dist/cli', 'dist/lambda/render'].map(copyPackageFiles));
// `ensure.mjs` takes this file as the sign of a finished build.
await writeFile('dist/workflow.json', JSON.stringify(workflowDefinition(), undefined, 2));
await fillCodeCaches();
