import { z } from 'zod';
import { isSafePath } from '../../../shared/jobs/paths.ts';
import { flag } from './flag.ts';

export const MediaOptions = z
  .strictObject({
    copy: flag('Publish the uploaded media files that the result still refers to.', true),
    folder: z
      .string()
      .refine(isSafePath, 'must be a relative folder')
      .default('media')
      .describe('The folder beside the GEDCOM file that media files are copied to.'),
    baseFolder: z
      .string()
      .min(1)
      .optional()
      .describe('The folder in the upload that holds the files named without a folder.'),
    paths: z
      .enum(['auto', 'keep', 'name', 'folder', 'base'])
      .default('auto')
      .describe(
        'What FILE lines say: the path as it is, the file name, or the name in folder or baseFolder. auto points to the copy, and under privacy hides the folders of your computer.',
      ),
    gedzip: z
      .boolean()
      .optional()
      .describe(
        'Also write the result with its media as a GEDZIP. By default, if the upload was one.',
      ),
    unchecked: flag('Under privacy, publish files whose metadata cannot be removed, such as PDFs.'),
  })
  .refine(({ paths, baseFolder }) => paths !== 'base' || baseFolder !== undefined, {
    path: ['baseFolder'],
    error: 'must be set for paths: base',
  });

export type MediaOptions = z.output<typeof MediaOptions>;
