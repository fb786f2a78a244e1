import { isBuiltin } from 'node:module';
import type { Plugin } from 'esbuild';

/** Importing one of Node's modules loads every part that it could offer. Asking for it does not. */
export const lazyBuiltins: Plugin = {
  name: 'lazy-builtins',
  setup(build) {
    const namespace = 'builtin';
    build.onResolve({ filter: /^node:|^[a-z_/0-9]+$/ }, ({ kind, path }) =>
      kind === 'import-statement' && isBuiltin(path)
        ? { path, namespace, sideEffects: false }
        : undefined,
    );
    build.onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('${path}');`,
    }));
  },
};
