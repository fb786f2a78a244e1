import { assertNoLeak, publishedMedia, reducedTreeFile } from '../pipeline/publishing.ts';
import { renderAlone } from '../pipeline/render-alone.ts';
import { reconcile } from '../services/dedupe/reconcile.ts';
import { findDuplicates as search } from '../services/dedupe/search.ts';
import { importUpload } from '../services/parse/import-upload.ts';
import { gedzipTree } from '../services/reduce/media/publish.ts';
import { reduceTree } from '../services/reduce/reduce.ts';
import { validateTree } from '../services/validate/validate.ts';
import { writeGedzip } from '../shared/archive/gedzip.ts';
import { dayOfIso } from '../shared/dates/calendars.ts';
import { encodeGedcom } from '../shared/gedcom/encode.ts';
import type { Duplicates } from '../shared/results/duplicates.ts';
import type { Findings } from '../shared/results/findings.ts';
import type { MergeLog } from '../shared/results/merge-log.ts';
import type { Protection } from '../shared/results/protection.ts';
import { type FamilyTree, familyTreeOf, uploadOf } from './family-tree.ts';
import {
  type DatedSettings,
  resolveSettings,
  type ReviewedSettings,
  type Settings,
} from './settings.ts';

export type { MediaFile } from '../shared/archive/upload.ts';
export { InputError, LeakError } from '../shared/errors.ts';
export type { DuplicatePair, Duplicates } from '../shared/results/duplicates.ts';
export type { Finding, Findings } from '../shared/results/findings.ts';
export type { MergeLog } from '../shared/results/merge-log.ts';
export type { Protection } from '../shared/results/protection.ts';
export type { Structure } from '../shared/tree/structure.ts';
export type { FamilyTree } from './family-tree.ts';
export type { DecisionsFile, OptionsFile } from './settings.ts';

/** Reads a GEDCOM, a GEDZIP, or a .zip or .gz that holds one. Bad input throws an `InputError`. */
export async function read(file: Uint8Array, settings: Settings = {}): Promise<FamilyTree> {
  if (!ArrayBuffer.isView(file))
    throw new TypeError("Expected a file's bytes, as a Uint8Array or Buffer.");
  return familyTreeOf(await importUpload(file, resolveSettings(settings).options));
}

/** What is wrong with a tree, as in `findings.json`. */
export function validate(
  tree: FamilyTree,
  settings: DatedSettings & ReviewedSettings = {},
): Findings {
  const { options, today, decisions } = resolveSettings(settings);
  return validateTree(uploadOf(tree).tree, { options, today, notErrors: decisions.notErrors })
    .result;
}

/** Who is in a tree twice, or in it and in `with`, as in `duplicates.json`. */
export function findDuplicates(
  tree: FamilyTree,
  settings: ReviewedSettings & { readonly with?: FamilyTree } = {},
): Duplicates {
  const { options, decisions } = resolveSettings(settings);
  const first = uploadOf(tree).tree;
  return search(
    settings.with ? [first, uploadOf(settings.with).tree] : [first],
    options,
    decisions.notDuplicates,
  );
}

/** Makes the merges that `decisions.merges` lists, and those from the score `options.merge.above`. */
export function merge(
  tree: FamilyTree,
  settings: ReviewedSettings,
): { tree: FamilyTree; log: MergeLog } {
  const { options, decisions } = resolveSettings(settings);
  const upload = uploadOf(tree);
  const found =
    options.merge.above === undefined
      ? undefined
      : search([upload.tree], options, decisions.notDuplicates);
  const { trees, log } = reconcile([upload.tree], { decisions, found }, options);
  return { tree: familyTreeOf({ tree: trees[0], media: upload.media }), log };
}

/**
 * The part of a tree that may be published, audited for leaks. `protection` names the protected
 * people and is for the owner alone.
 */
export async function reduce(
  tree: FamilyTree,
  settings: DatedSettings = {},
): Promise<{ tree: FamilyTree; protection: Protection }> {
  const { options, today } = resolveSettings(settings);
  const upload = uploadOf(tree);
  const reduction = reduceTree(upload.tree, options, dayOfIso(today));
  const media = await publishedMedia(upload, reduction, options);
  const files = media.map((file) => ({ name: file.path, read: () => file.read() }));
  await assertNoLeak(reduction, [reducedTreeFile(reduction), ...files], options);
  return {
    tree: familyTreeOf({ tree: gedzipTree(reduction), media }),
    protection: reduction.protection,
  };
}

export interface Rendered {
  /** By path within the report's folder. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly warnings: readonly string[];
}

/** Makes one report. Unless it is `private`, the tree is reduced first and the result audited. */
export async function render(
  name: string,
  tree: FamilyTree,
  settings: DatedSettings & { readonly private?: boolean } = {},
): Promise<Rendered> {
  const files = new Map<string, Uint8Array>();
  const request = { ...resolveSettings(settings), name, isPrivate: settings.private ?? false };
  const { warnings } = await renderAlone(uploadOf(tree), request, {
    write: ({ path, content }) => {
      files.set(path, typeof content === 'string' ? Buffer.from(content) : content);
      return Promise.resolve();
    },
    get drafted() {
      return [...files].map(([path, content]) => ({
        name: path,
        read: () => Promise.resolve(content),
      }));
    },
  });
  return { files, warnings };
}

/** A tree as a GEDCOM file or, with its media, as a GEDZIP. */
export async function write(
  tree: FamilyTree,
  settings: Settings & { readonly format?: 'gedcom' | 'gedzip' } = {},
): Promise<Uint8Array> {
  const upload = uploadOf(tree);
  const gedcom = encodeGedcom(upload.tree, resolveSettings(settings).options.output);
  return settings.format === 'gedzip' ? writeGedzip(gedcom, upload.media) : gedcom;
}
