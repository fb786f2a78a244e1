import { readFile } from 'node:fs/promises';
import type { Plugin } from 'esbuild';

const SHAPE = /^((?:export )?var \S+ = )(\[[^;]*\]);$/gm;

/**
 * A client of the AWS SDK describes every request and reply of its service in one module of plain
 * data, whose computed keys esbuild takes for side effects. Marked as pure, the unused ones go.
 */
export const shakeableSdk: Plugin = {
  name: 'shakeable-sdk',
  setup(build) {
    build.onLoad({ filter: /@aws-sdk[\\/].*[\\/]schemas_\d+\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(SHAPE, '$1/* @__PURE__ */ (() => $2)();'),
    }));
  },
};
