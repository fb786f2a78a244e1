import { z } from 'zod';

/** What can be said of a person or family. `break` starts a new line. */
export const FIELDS = [
  'break',
  'sex',
  'callName',
  'nickname',
  'marriedName',
  'otherNames',
  'title',
  'occupation',
  'birth',
  'baptism',
  'death',
  'burial',
  'lastSeen',
  'parents',
  'union',
  'divorce',
  'religion',
  'education',
  'residence',
  'address',
  'citizenship',
  'farmName',
  'cardNumber',
  'attributes',
  'events',
  'ordinances',
  'extras',
  'associates',
  'associateOf',
  'notes',
  'sources',
  'media',
  'identifiers',
  'externalIds',
  'id',
] as const;

export type Field = (typeof FIELDS)[number];

export const DETAILS = [
  'date',
  'place',
  'address',
  'age',
  'type',
  'cause',
  'agency',
  'religion',
  'associates',
  'extras',
  'notes',
  'sources',
  'media',
] as const;

export type Detail = (typeof DETAILS)[number];

const FieldOrTag = z.union([z.enum(FIELDS), z.string().regex(/^[A-Z_][A-Z\d_]*$/)], {
  error: `must be a tag such as EMIG, or among ${FIELDS.join(', ')}`,
});

/** What is printed of someone in one role. */
export interface Role {
  readonly fields: readonly string[];
  readonly detailed: boolean | readonly string[];
}

export function withoutParents({ fields, detailed }: Role): Role {
  return { detailed, fields: fields.filter((field) => field !== 'parents') };
}

function role(
  who: string,
  fields: Field[],
  details: boolean,
): z.ZodPrefault<z.ZodType<Role, Partial<Role>>> {
  return z
    .strictObject({
      fields: z
        .array(FieldOrTag)
        .default(fields)
        .describe('The fields or tags to print, in order.'),
      detailed: z
        .union([z.boolean(), z.array(FieldOrTag)])
        .default(details)
        .describe(
          'Which fields get their details, or all or none. The rest show a text or a date.',
        ),
    })
    .prefault({})
    .describe(`What is printed of ${who}.`);
}

const EVERYTHING: Field[] = [
  'sources',
  'title',
  'occupation',
  'birth',
  'baptism',
  'death',
  'burial',
  'break',
  'parents',
  'break',
  'callName',
  'nickname',
  'marriedName',
  'otherNames',
  'religion',
  'education',
  'residence',
  'citizenship',
  'farmName',
  'cardNumber',
  'attributes',
  'events',
  'extras',
  'associates',
  'associateOf',
  'break',
  'notes',
  'media',
];

export const RoleOptions = z.strictObject({
  person: role('whom an entry is about', EVERYTHING, true),
  partner: role('a partner', ['title', 'birth', 'death', 'break', 'parents'], false),
  family: role(
    'a union',
    ['union', 'divorce', 'sources', 'events', 'extras', 'associates', 'break', 'notes', 'media'],
    true,
  ),
  child: role('a child', ['birth', 'death'], false),
  parent: role('a parent', [], false),
});

export type RoleOptions = z.output<typeof RoleOptions>;
