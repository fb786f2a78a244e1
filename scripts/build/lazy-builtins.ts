import { isBuiltin } from 'node:module';
import type { Plugin } from 'esbuild';

/** Importing one of Node's modules loads every part that it could offer. Asking for it does not. */
export const lazyBuiltins: Plugin = {
  name: 'lazy-builtins',
  setup(build) {
    const namespace = 'builtin';
    build.onResolve({ filter: /^node:|^[a-z_/0-9]+$/ }, ({ kind, path }) =>
      kind === 'import-statement' && isBuiltin(path) ? { path, namespace } : undefined,
    );
    build.onLoad({ filter: /./, namespace }, ({ path }) => {
      const whole = `process.getBuiltinModule('${path}')`;
      const names = Object.keys(process.getBuiltinModule(path)!);
      // Each is pure, so that only the names in use are looked up.
      const parts = names.map(
        (name) => `export const ${name} = /* @__PURE__ */ (() => ${whole}.${name})();`,
      );
      return { contents: `export default /* @__PURE__ */ ${whole};\n${parts.join('\n')}` };
    });
  },
};
