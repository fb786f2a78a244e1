import { InputError } from '../../../shared/errors.ts';
import type { Limits } from '../../../shared/gedcom/limits.ts';
import type { Audit, Leak, Protection } from '../../../shared/results/protection.ts';
import { counted } from '../../../shared/text/count.ts';
import type { Tree } from '../../../shared/tree/tree.ts';
import type { ReduceOptions } from '../options.ts';
import { type Content, contentsOf, treesFirst } from './contents.ts';
import { Needles } from './needles.ts';
import { type Hit, Search } from './search.ts';

export interface PublicFile {
  readonly name: string;
  read(): Promise<Uint8Array>;
}

export interface AuditSubject {
  /** The tree before its reduction. */
  readonly tree: Tree;
  readonly protection: Pick<Protection, 'people'>;
  readonly options: ReduceOptions & { readonly input: { readonly limits: Limits } };
  /** The name of the uploaded file and the options as written, which reports may repeat. */
  readonly request: string;
}

const MAX_LEAKS_OF_A_FILE = 20;
const MAX_QUOTED = 120;

/** Searches files for the names, dates, contact details and notes of protected people. */
export async function auditFiles(
  files: readonly PublicFile[],
  subject: AuditSubject,
): Promise<Audit> {
  const { tree, protection, options, request } = subject;
  const leaks: Leak[] = [];
  const unread = new Set<string>();
  if (protection.people.length === 0)
    return { schemaVersion: 1, passed: true, files: 0, unread: [], leaks };

  const search = new Search(new Needles(tree, protection.people, options), request);
  for (const file of treesFirst(files)) {
    const limit = leaks.length + MAX_LEAKS_OF_A_FILE;
    for await (const content of contentsOf(file.name, await file.read(), options.input.limits)) {
      if (content.kind === 'unread') unread.add(file.name);
      for (const [place, { kind, person, text }] of hitsIn(content, search)) {
        if (leaks.length === limit) break;
        const within = [...content.within, ...place].join(', ');
        leaks.push({ path: file.name, within, kind, person, text: text.slice(0, MAX_QUOTED) });
      }
    }
  }
  return {
    schemaVersion: 1,
    passed: leaks.length === 0,
    files: files.length,
    unread: [...unread],
    leaks,
  };
}

/** The message goes to queues and logs, so it holds no name, and no path, which may hold one. */
export function auditError({ leaks }: Audit, advice: string): InputError {
  const files = counted(new Set(leaks.map(({ path }) => path)).size, 'public file');
  return new InputError(
    'audit-failed',
    `The privacy audit found data of protected people in ${files}, so nothing is published. ${advice}`,
  );
}

function* hitsIn(content: Content, search: Search): Generator<[place: string[], Hit]> {
  if (content.kind === 'tree') {
    const { tree } = content;
    for (const [node, hit] of search.inTree(tree)) {
      const line = tree.line(node);
      yield [[line > 0 ? `line ${line}` : tree.tag(node)], hit];
    }
  } else if (content.kind === 'passages') {
    for (const passage of content.passages) {
      const hit = search.inPassage(passage);
      if (hit) yield [[], hit];
    }
  }
}
