import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { build, type Plugin } from 'esbuild';
import { buildApart, dataApart, packagesApart } from './kept-apart.ts';
import { lazyBuiltins } from './lazy-builtins.ts';
import { AS_MODULES, NODE_BUNDLE } from './node-bundle.ts';

/** Lambda gives a function its credentials in the environment, and no call streams events. */
const UNUSED_SDK_PARTS = /credential-provider-|^@smithy\/core\/event-streams$|^bowser$/;

/** The other services have no right to any queue. */
const QUEUEING_SERVICES = ['api', 'intake', 'conclude'];

const UPLOADS_IN_PARTS = ['@aws-sdk/lib-storage'];

/** A folder for each service that has a handler, which the stack uploads as it is. */
export async function buildFunctions(): Promise<void> {
  const services = (await readdir('services')).filter((name) => existsSync(handlerOf(name)));
  await Promise.all([
    ...services.map(buildService),
    buildApart(UPLOADS_IN_PARTS, services.map(folderOf)),
  ]);
}

async function buildService(service: string): Promise<void> {
  await build({
    ...NODE_BUNDLE,
    ...AS_MODULES,
    entryPoints: { index: handlerOf(service) },
    outdir: folderOf(service),
    plugins: [
      ...NODE_BUNDLE.plugins,
      dataApart(folderOf(service)),
      packagesApart(UPLOADS_IN_PARTS),
      lazyBuiltins,
      neverLoading(UNUSED_SDK_PARTS),
      ...(QUEUEING_SERVICES.includes(service) ? [] : [neverLoading(/\/sqs-queue\.ts$/)]),
    ],
  });
}

/**
 * Leaves out modules that are imported on demand and never demanded. What they share with the rest
 * would be cut into files of its own, and be loaded whole at every cold start.
 */
function neverLoading(filter: RegExp): Plugin {
  return {
    name: 'never-loading',
    setup(bundler) {
      bundler.onResolve({ filter }, ({ kind }) =>
        kind === 'dynamic-import' ? { external: true } : undefined,
      );
    },
  };
}

function handlerOf(service: string): string {
  return `services/${service}/handler.ts`;
}

function folderOf(service: string): string {
  return `dist/lambda/${service}`;
}
