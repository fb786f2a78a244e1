import { z } from 'zod';
import { DedupeOptions } from '../services/dedupe/options.ts';
import { ParseOptions } from '../services/parse/options.ts';
import { ReduceOptions } from '../services/reduce/options.ts';
import { RenderOptions } from '../services/render/options.ts';
import { TidyOptions } from '../services/tidy/options.ts';
import { ValidateOptions } from '../services/validate/options.ts';
import { parseDocument } from '../shared/options/parse-document.ts';
import { PRESETS } from './presets.ts';

const PresetName = z.enum(Object.keys(PRESETS));

const Extending = z.looseObject({
  extends: z
    .union([PresetName, z.array(PresetName)], {
      error: `must be among ${PresetName.options.join(', ')}`,
    })
    .optional()
    .describe('The preset, or presets in order, that these options change.'),
});

/** The whole options file: the sections of every service, and no key that none of them reads. */
export const Options = z.strictObject({
  $schema: z.string().optional().describe('Where an editor finds this schema.'),
  ...Extending.shape,
  ...ParseOptions.shape,
  ...ValidateOptions.shape,
  ...DedupeOptions.shape,
  ...TidyOptions.shape,
  ...ReduceOptions.shape,
  ...RenderOptions.shape,
});

export type Options = z.output<typeof Options>;

export function optionsJsonSchema(): z.core.JSONSchema.JSONSchema {
  return z.toJSONSchema(Options, { io: 'input', unrepresentable: 'any' });
}

export type OptionsDocument = Record<string, unknown>;

export interface ResolvedOptions {
  /** What the user wrote, laid over its presets. This is what a job stores. */
  readonly document: OptionsDocument;
  /** The same with every default filled in. */
  readonly options: Options;
}

/**
 * Checks an options file. Throws an `InputError` that names each wrong key.
 * @param below Saved options that the file and its presets change.
 */
export function resolveOptions(written: unknown, below: OptionsDocument = {}): ResolvedOptions {
  const { extends: presets = [], ...own } = parseDocument(Extending, written, 'options');
  const layers = [...[presets].flat().map((name) => PRESETS[name]!.options), own];
  const document = layers.reduce(overlay, below);
  return { document, options: parseDocument(Options, document, 'options') };
}

/** Objects merge key by key; anything else replaces what is below it. */
export function overlay(below: OptionsDocument, above: OptionsDocument): OptionsDocument {
  const entries = Object.entries(above).map(([key, value]): [string, unknown] => {
    const base = below[key];
    return [key, isDocument(base) && isDocument(value) ? overlay(base, value) : value];
  });
  return { ...below, ...Object.fromEntries(entries) };
}

function isDocument(value: unknown): value is OptionsDocument {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
