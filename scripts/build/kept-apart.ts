import { createHash } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { AS_COMMONJS, NODE_BUNDLE } from './node-bundle.ts';

const LARGE_DATA_BYTES = 10_000;

/** iconv-lite has its tables of code pages as a script. */
const DATA_FILE = /\.json$|sbcs-data-generated\.js$/;

/** Keeps large data files, such as the tables of encodings, out of what every start reads. */
export function dataApart(folder: string): Plugin {
  return {
    name: 'data-apart',
    setup(bundler) {
      bundler.onResolve({ filter: /^\.\/apart-/ }, () => ({ external: true }));
      bundler.onLoad({ filter: DATA_FILE }, async ({ path }) => {
        const data = await readFile(path);
        if (data.length < LARGE_DATA_BYTES) return undefined;
        const hash = createHash('sha256').update(data).digest('hex').slice(0, 8);
        const file = `apart-${hash}-${basename(path).replace(/\.js$/, '.cjs')}`;
        await mkdir(folder, { recursive: true });
        await writeFile(`${folder}/${file}`, data);
        return { contents: `module.exports = require('./${file}');`, loader: 'js' };
      });
    },
  };
}

/** Does the same for statically imported packages, to which `buildApart` gives bundles. */
export function packagesApart(names: readonly string[]): Plugin {
  const namespace = 'package-apart';
  return {
    name: namespace,
    setup(bundler) {
      bundler.onResolve({ filter: /^\.\/apart-/ }, () => ({ external: true }));
      bundler.onResolve({ filter: new RegExp(`^(${names.join('|')})$`) }, ({ path }) => ({
        path,
        namespace,
      }));
      // The default import of a CommonJS module is the whole of its exports.
      bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: `const { default: main = {}, ...named } = require('./${apartName(path)}.cjs');
          module.exports = Object.assign(main, named);`,
      }));
    },
  };
}

export async function buildApart(
  names: readonly string[],
  folders: readonly string[],
): Promise<void> {
  const { outputFiles } = await build({
    ...NODE_BUNDLE,
    ...AS_COMMONJS,
    entryPoints: Object.fromEntries(names.map((name) => [apartName(name), name])),
    outdir: 'dist',
    write: false,
  });
  for (const folder of folders) {
    await mkdir(folder, { recursive: true });
    for (const { path, contents } of outputFiles)
      await writeFile(`${folder}/${basename(path)}`, contents);
  }
}

function apartName(name: string): string {
  return `apart-${basename(name)}`;
}
