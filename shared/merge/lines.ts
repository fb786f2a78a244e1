import { InputError } from '../errors.ts';
import type { Structure } from '../tree/structure.ts';

/** The way from a record down to one of its lines: a child's position at each level. */
export type LinePath = readonly number[];

export interface Line {
  readonly path: LinePath;
  readonly structure: Structure;
}

/** The lines of a record in order, its first included. A text with line breaks is one line. */
export function linesOf(structure: Structure, path: LinePath = []): Line[] {
  const below = structure.children.flatMap((child, at) => linesOf(child, [...path, at]));
  return [{ path, structure }, ...below];
}

export function lineAt(record: Structure, path: LinePath): Structure {
  return path.reduce((structure, at) => {
    const child = structure.children[at];
    if (child === undefined) throw new InputError('unknown-line', 'The record has no such line.');
    return child;
  }, record);
}

/** The record with the children of one line changed. */
export function withChildren(
  record: Structure,
  path: LinePath,
  change: (children: readonly Structure[]) => readonly Structure[],
): Structure {
  const [at, ...rest] = path;
  if (at === undefined) return { ...record, children: change(record.children) };
  const child = withChildren(lineAt(record, [at]), rest, change);
  return { ...record, children: record.children.with(at, child) };
}

/** The record with one line replaced by any number of others. */
export function withLine(record: Structure, path: LinePath, ...lines: Structure[]): Structure {
  if (path.length === 0) {
    throw new InputError('changed-first-line', "A record's first line cannot be changed.");
  }
  lineAt(record, path);
  return withChildren(record, path.slice(0, -1), (children) =>
    children.toSpliced(path.at(-1)!, 1, ...lines),
  );
}

/** The record with a line at a path, before the one that was there; past the last, at the end. */
export function withInserted(record: Structure, path: LinePath, line: Structure): Structure {
  return withChildren(record, path.slice(0, -1), (children) =>
    children.toSpliced(path.at(-1) ?? children.length, 0, line),
  );
}

/** The record without some lines and what is under them. */
export function withoutLines(record: Structure, paths: readonly LinePath[]): Structure {
  for (const path of paths) withLine(record, path);
  const doomed = new Set(paths.map(String));
  const prune = (structure: Structure, path: LinePath): Structure => ({
    ...structure,
    children: structure.children.flatMap((child, at) =>
      doomed.has(String([...path, at])) ? [] : prune(child, [...path, at]),
    ),
  });
  return prune(record, []);
}
