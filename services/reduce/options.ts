import type { z } from 'zod';
import { CommonOptions } from '../../shared/options/common.ts';
import { DataOptions } from './options/data.ts';
import { MediaOptions } from './options/media.ts';
import { PrivacyOptions } from './options/privacy.ts';
import { PseudonymOptions } from './options/pseudonyms.ts';
import { SelectOptions } from './options/select.ts';

export const ReduceOptions = CommonOptions.extend({
  select: SelectOptions.prefault({}).describe(
    'Who is in the public results. By default, everyone.',
  ),
  data: DataOptions.prefault({}).describe('Which lines of the selected people are written.'),
  media: MediaOptions.prefault({}).describe('Which media files are published, and where.'),
  privacy: PrivacyOptions.prefault({}).describe(
    'Who is protected, and how. It overrides the rest.',
  ),
  pseudonyms: PseudonymOptions.prefault({}).describe('A copy of the tree with invented names.'),
});

export type ReduceOptions = z.output<typeof ReduceOptions>;
