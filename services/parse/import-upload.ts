import { readUpload, type Upload } from '../../shared/archive/upload.ts';
import { profileFor } from '../../shared/dialects/profile.ts';
import { repairImport } from '../../shared/dialects/repairs.ts';
import type { ParseOptions } from './options.ts';

/** Reads an upload and makes the import repairs that its dialect profile asks for. */
export async function importUpload(
  file: Uint8Array,
  { input, interpret }: Pick<ParseOptions, 'input' | 'interpret'>,
): Promise<Upload> {
  const { tree, media } = await readUpload(file, input);
  return { tree: repairImport(tree, profileFor(tree, interpret)), media };
}
