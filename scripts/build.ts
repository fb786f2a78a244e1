import { existsSync } from 'node:fs';
import { cp, readdir, rm, writeFile } from 'node:fs/promises';
import { build, type BuildOptions } from 'esbuild';
import { workflowDefinition } from '../infra/workflow/extract.ts';
import { resolveOptions } from '../pipeline/options.ts';
import { FONT_FILES, FONT_LICENCES } from '../services/render/writers/pdf/font-files.ts';
import { buildPortal } from './build-portal.ts';
import { addGazetteer } from './gazetteer/build.ts';
import { shakeableZod } from './shakeable-zod.ts';

const NODE_BUNDLE: BuildOptions = {
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  minifyWhitespace: true,
  minifySyntax: true,
  outExtension: { '.js': '.mjs' },
  plugins: [shakeableZod],
  logLevel: 'warning',
};

/** Bundled CommonJS packages still `require` Node's own modules. */
const REQUIRE = `import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);`;

async function buildCommand(): Promise<void> {
  const noAws = './cli/embedded/no-aws.ts';
  await build({
    ...NODE_BUNDLE,
    entryPoints: {
      gedflow: 'cli/main.ts',
      worker: 'cli/embedded/worker.ts',
      library: 'library/index.ts',
    },
    // LevelDB is a native module, so these two are installed with the package.
    external: ['dynalite', 'level'],
    outdir: 'dist/cli',
    banner: { js: `#!/usr/bin/env node\n${REQUIRE}` },
    alias: {
      '@aws-sdk/client-lambda': noAws,
      '@aws-sdk/credential-providers': noAws,
      'asl-validator': noAws,
    },
  });
}

/** Apart from the rest, since it also runs in browsers. */
async function buildClient(): Promise<void> {
  await build({
    entryPoints: ['library/client.ts'],
    outfile: 'dist/client.mjs',
    bundle: true,
    format: 'esm',
    target: 'es2023',
    external: ['zod'],
    logLevel: 'warning',
  });
}

async function buildFunctions(service: string): Promise<void> {
  await build({
    ...NODE_BUNDLE,
    entryPoints: { index: `services/${service}/handler.ts` },
    outdir: `dist/lambda/${service}`,
    banner: { js: REQUIRE },
  });
}

async function copyFonts(bundle: string): Promise<void> {
  for (const file of [...Object.values(FONT_FILES), ...FONT_LICENCES]) {
    await cp(`node_modules/${file}`, `${bundle}/fonts/${file}`);
  }
  // The font engine reads this table from beside its own code.
  await cp('node_modules/unicode-properties/data.trie', `${bundle}/data.trie`);
}

/** CommonJS, which CDK apps of either module system can load. */
async function buildConstruct(): Promise<void> {
  await build({
    entryPoints: ['infra/gedflow.ts'],
    outfile: 'dist/cdk.cjs',
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['aws-cdk-lib', 'constructs'],
    plugins: [shakeableZod],
    define: { 'import.meta.url': '__moduleUrl' },
    banner: { js: `const __moduleUrl = require('node:url').pathToFileURL(__filename).href;` },
    logLevel: 'warning',
  });
}

await rm('dist', { recursive: true, force: true });
const services = (await readdir('services')).filter((name) =>
  existsSync(`services/${name}/handler.ts`),
);
// First, since the explorer report carries the app that this builds.
await buildPortal();
await writeFile('dist/default-options.json', JSON.stringify(resolveOptions({}).options));
await Promise.all([
  buildCommand(),
  buildClient(),
  buildConstruct(),
  ...services.map(buildFunctions),
]);
await addGazetteer(['dist/cli', 'dist/lambda/render', 'dist/portal']);
await Promise.all(['dist/cli', 'dist/lambda/render'].map(copyFonts));
// Written last: `ensure.mjs` takes this file as the sign of a finished build.
await writeFile('dist/workflow.json', JSON.stringify(workflowDefinition(), undefined, 2));
