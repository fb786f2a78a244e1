import type { z } from 'zod';
import { optionsJsonSchema } from '../../pipeline/options.ts';
import { PRESETS } from '../../pipeline/presets.ts';
import { groupBy } from '../../shared/group-by.ts';
import { code, markdownTable } from './markdown.ts';

type Schema = z.core.JSONSchema.JSONSchema;

const LONGEST_CHOICE = 12;
const LONGEST_DEFAULT = 60;

/** Each option by its dotted path. An object with fixed keys is a section, not an option. */
export function optionsByPath(schema = optionsJsonSchema(), prefix = ''): [string, Schema][] {
  return Object.entries((schema.properties ?? {}) as Record<string, Schema>).flatMap(
    ([key, part]): [string, Schema][] =>
      part.properties ? optionsByPath(part, `${prefix}${key}.`) : [[prefix + key, part]],
  );
}

export function optionsReference(): string {
  const presets = Object.entries(PRESETS).map(([name, { description }]) => [
    code(name),
    description,
  ]);
  const blocks = [
    '# Options reference',
    'Made from the schema by `npm run docs`. [Options](options.md) says how to use them.',
    '## Presets',
    markdownTable(['Name', 'Effect'], presets),
  ];

  // Reports share most of their options, and each is described where it first appears.
  const firstSeenIn = new Map<string, string>();
  for (const [section, options] of groupBy(optionsByPath(), ([path]) => sectionOf(path))) {
    const rows = options.map(([path, schema]) => [
      path.slice(section === '' ? 0 : section.length + 1),
      valuesOf(schema),
      defaultOf(schema),
      schema.description ?? '',
    ]);
    const byHome = groupBy(rows, (row) => {
      if (!firstSeenIn.has(row.join())) firstSeenIn.set(row.join(), section);
      return firstSeenIn.get(row.join())!;
    });

    blocks.push(`## ${section === '' ? 'Top level' : code(section)}`);
    const own = byHome.get(section)?.map(([name = '', ...rest]) => [code(name), ...rest]);
    if (own) blocks.push(markdownTable(['Option', 'Values', 'Default', 'Meaning'], own));
    byHome.delete(section);
    for (const [home, shared] of byHome) {
      const names = new Set(shared.map(([name = '']) => code(name.replace(/\..*/, '.*'))));
      blocks.push(`As in ${code(home)}: ${[...names].join(', ')}.`);
    }
  }
  return `${blocks.join('\n\n')}\n`;
}

function sectionOf(path: string): string {
  const parents = path.split('.').slice(0, -1);
  return parents.slice(0, parents[0] === 'render' ? 2 : 1).join('.');
}

function valuesOf(schema: Schema): string {
  if (schema.enum)
    return schema.enum.length > LONGEST_CHOICE
      ? 'a name'
      : schema.enum.map((value) => code(String(value))).join(', ');
  if (schema.const !== undefined) return code(String(schema.const));
  const alternatives = schema.anyOf ?? schema.oneOf;
  if (alternatives) return [...new Set(alternatives.map(valuesOf))].join(' or ');
  if (schema.type === 'array')
    return `list of ${typeof schema.items === 'object' ? valuesOf(schema.items as Schema) : 'values'}`;
  if (schema.type === 'string') return 'text';
  const { minimum, maximum = Infinity } = schema;
  return minimum !== undefined && maximum < Number.MAX_SAFE_INTEGER
    ? `${minimum} to ${maximum}`
    : String(schema.type ?? 'object');
}

function defaultOf(schema: Schema): string {
  if (schema.default === undefined) return '';
  const text = JSON.stringify(schema.default);
  return text.length > LONGEST_DEFAULT ? 'see the schema' : code(text);
}
