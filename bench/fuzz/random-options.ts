import type { z } from 'zod';
import {
  type OptionsDocument,
  optionsJsonSchema,
  overlay,
  resolveOptions,
} from '../../pipeline/options.ts';
import { InputError } from '../../shared/errors.ts';
import type { Random } from '../population/random.ts';

type Schema = z.core.JSONSchema.JSONSchema;

interface Source {
  readonly random: Random;
  /** Of the tree's people, whom many options name. */
  readonly ids: readonly string[];
}

const SCHEMA = optionsJsonSchema();
const TEXTS = ['', 'F1', 'NOTE', 'BIRT', '_UID', 'Fenwick', '1850-01-01', '<script>odd()</script>'];

/** Valid options that ask for some reports, and set some of their options and of all others. */
export function randomOptions(random: Random, ids: readonly string[]): OptionsDocument {
  let document: OptionsDocument = {};
  const trySetting = (path: readonly string[]): void => {
    const changed = overlay(document, setting({ random, ids }, SCHEMA, path) as OptionsDocument);
    try {
      resolveOptions(changed);
      document = changed;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  };

  trySetting(['reports']);
  trySetting(['privateReports']);
  for (const report of Object.values(document).flat() as string[]) {
    for (let count = random.between(0, 10); count > 0; count--) trySetting(['render', report]);
  }
  for (let count = random.between(0, 20); count > 0; count--) trySetting([]);
  return document;
}

/** A document with one value, somewhere below the path. */
function setting(source: Source, schema: Schema, [next, ...rest]: readonly string[]): unknown {
  const names = Object.keys(schema.properties ?? {});
  if (names.length === 0 || schema.required) return valueFor(source, schema);
  const name = next ?? source.random.pick(names);
  return { [name]: setting(source, schema.properties![name] as Schema, rest) };
}

function valueFor(source: Source, schema: Schema): unknown {
  const { random, ids } = source;
  const some = (part: unknown): unknown => valueFor(source, (part ?? {}) as Schema);
  if (schema.enum) return random.pick(schema.enum);
  if (schema.anyOf) return some(random.pick(schema.anyOf));
  switch (schema.type) {
    case 'boolean':
      return random.chance(0.5);
    case 'integer':
    case 'number':
      return random.pick([0, 1, 2, 3, 30, 1850, schema.minimum, schema.maximum]);
    case 'array':
      return Array.from({ length: random.between(0, 3) }, () => some(schema.items));
    case 'object':
      return schema.properties
        ? Object.fromEntries(
            Object.entries(schema.properties)
              .filter(([name]) => schema.required?.includes(name) || random.chance(0.3))
              .map(([name, part]) => [name, some(part)]),
          )
        : { [String(some(schema.propertyNames))]: some(schema.additionalProperties) };
    default:
      return random.pick(ids.length > 0 && random.chance(0.6) ? ids : TEXTS);
  }
}
