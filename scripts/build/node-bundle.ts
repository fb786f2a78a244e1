import { cp } from 'node:fs/promises';
import type { BuildOptions } from 'esbuild';
import { PACKAGE_FILES } from '../../services/render/writers/package-files.ts';
import { shakeableSdk } from './shakeable-sdk.ts';
import { shakeableZod } from './shakeable-zod.ts';

/** Names are kept, so that a stack trace in a fault report can be read. */
export const NODE_BUNDLE = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 500,
  plugins: [shakeableZod, shakeableSdk],
  logLevel: 'warning',
} satisfies BuildOptions;

/** Modules that load their parts on demand. CommonJS packages in them still need `require`. */
export const AS_MODULES = {
  format: 'esm',
  splitting: true,
  outExtension: { '.js': '.mjs' },
  banner: {
    js: `import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);`,
  },
} satisfies BuildOptions;

export const AS_COMMONJS = {
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': '__moduleUrl' },
  banner: {
    js: `'use strict'; const __moduleUrl = require('node:url').pathToFileURL(__filename).href;`,
  },
} satisfies BuildOptions;

export async function copyPackageFiles(bundle: string): Promise<void> {
  for (const file of PACKAGE_FILES) {
    await cp(`node_modules/${file}`, `${bundle}/packages/${file}`);
  }
  // The font engine reads this table from beside its own code.
  await cp('node_modules/unicode-properties/data.trie', `${bundle}/data.trie`);
}
