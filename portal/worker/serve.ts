import { InputError, messageOf } from '../../shared/errors.ts';
import { Genealogy } from '../../shared/people/genealogy.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import type { Reply, Request, TreeFiles } from './protocol.ts';
import { Workspace } from './workspace.ts';

/** Input and result cross to the page by structured cloning: plain data and typed arrays. */
export type Call = (workspace: Workspace, input: never) => unknown;

/** Makes this worker answer calls on the trees that the page sends it. */
export function serve(
  calls: Readonly<Record<string, Call>>,
  decode: (bytes: Uint8Array) => Tree,
): void {
  let trees: Promise<[Genealogy, Genealogy | undefined]>;
  let current: { viewpoint: string; workspace: Workspace } | undefined;

  const open = async ({ tree, second, interpret }: TreeFiles): typeof trees => {
    const read = async (file: Blob): Promise<Genealogy> =>
      new Genealogy(decode(new Uint8Array(await file.arrayBuffer())), interpret);
    return [await read(tree), second && (await read(second))];
  };

  const answer = async (request: Request & { kind: 'call' }): Promise<void> => {
    try {
      const [genealogy, second] = await trees;
      const viewpoint = JSON.stringify(request.viewpoint);
      if (current?.viewpoint !== viewpoint) {
        current = { viewpoint, workspace: new Workspace(genealogy, request.viewpoint, second) };
      }
      const value = await calls[request.name]!(current.workspace, request.input as never);
      postMessage({ kind: 'result', value } satisfies Reply);
    } catch (error) {
      const code = error instanceof InputError ? error.code : undefined;
      postMessage({ kind: 'failure', message: messageOf(error), code } satisfies Reply);
    }
  };

  addEventListener('message', ({ data: request }: MessageEvent<Request>) => {
    if (request.kind === 'call') {
      void answer(request);
    } else {
      trees = open(request);
      // The calls that wait for the trees report their failure.
      trees.catch(() => undefined);
    }
  });
}
