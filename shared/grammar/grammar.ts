import type { Edition } from '../gedcom/header.ts';
import { type Definition, VALUE_SYNTAXES, type ValueSyntax } from './definition.ts';
import { GEDCOM_55, GEDCOM_551 } from './gedcom-5.ts';
import { GEDCOM_7 } from './gedcom-7.ts';

/** What may follow a tag on its line. A `flag` is `Y` or nothing. */
export type Payload =
  | { readonly kind: 'none' | 'text' | 'flag' | ValueSyntax }
  | { readonly kind: 'pointer'; readonly recordTag: string }
  | { readonly kind: 'enumeration' | 'enumeration-list'; readonly values: readonly string[] };

/** What a tag means in one context. CONC and CONT are no structures, so no type lists them. */
export interface StructureType {
  readonly name: string;
  readonly payload: Payload;
  readonly substructures: ReadonlyMap<string, Substructure>;
  /** The tags that must occur. */
  readonly required: readonly string[];
}

export interface Substructure {
  readonly type: StructureType;
  /** The type when the line holds a pointer; differs for the likes of NOTE in GEDCOM 5. */
  readonly pointerType: StructureType;
  readonly min: number;
  readonly max: number;
}

export interface Grammar {
  readonly edition: Edition;
  /** Its substructures are the records. */
  readonly file: StructureType;
  /** Every tag that the edition allows somewhere. */
  readonly tags: ReadonlySet<string>;
}

const DEFINITIONS: Readonly<Record<Edition, Definition>> = {
  '5.5': GEDCOM_55,
  '5.5.1': GEDCOM_551,
  '7.0': GEDCOM_7,
};

export const EDITIONS = Object.keys(DEFINITIONS) as Edition[];

const OCCURRENCES: Readonly<Record<string, Pick<Substructure, 'min' | 'max'>>> = {
  '': { min: 0, max: 1 },
  '!': { min: 1, max: 1 },
  '*': { min: 0, max: Infinity },
  '+': { min: 1, max: Infinity },
  '~': { min: 0, max: 3 },
};

const compiled = new Map<Edition, Grammar>();

export function grammarOf(edition: Edition): Grammar {
  let grammar = compiled.get(edition);
  if (grammar === undefined) compiled.set(edition, (grammar = compile(edition)));
  return grammar;
}

function compile(edition: Edition): Grammar {
  const definition = DEFINITIONS[edition];
  const types = new Map<string, StructureType>();
  const tags = new Set<string>();

  const entriesOf = (notation: string): string[] =>
    (notation.match(/\S+/g) ?? []).flatMap((entry) =>
      entry.startsWith('&') ? entriesOf(definition.groups[entry.slice(1)]!) : entry,
    );

  const typeNamed = (name: string): StructureType => {
    const known = types.get(name);
    if (known) return known;

    const [payload, notation = ''] = definition.types[name] ?? ['text'];
    const substructures = new Map<string, Substructure>();
    const required: string[] = [];
    const type = { name, payload: payloadOf(payload, definition), substructures, required };
    // Stored before its substructures are read, since notes and citations contain each other.
    types.set(name, type);

    for (const entry of entriesOf(notation)) {
      const [, tag = '', sign = '', typeName = tag] = /^(\w+)([!*+~]?)(?::(.+))?$/.exec(entry)!;
      const occurrences = OCCURRENCES[sign]!;
      substructures.set(tag, {
        type: typeNamed(typeName),
        pointerType: typeNamed(`${typeName}@` in definition.types ? `${typeName}@` : typeName),
        ...occurrences,
      });
      if (occurrences.min > 0) required.push(tag);
      tags.add(tag);
    }
    return type;
  };

  return { edition, file: typeNamed('file'), tags };
}

function payloadOf(notation: string, { enumerations }: Definition): Payload {
  if (notation.startsWith('@')) return { kind: 'pointer', recordTag: notation.slice(1) };
  if (notation.startsWith('=')) {
    const values = enumerations[notation.replace(/[=,]/g, '')]!.split(' ');
    return { kind: notation.endsWith(',') ? 'enumeration-list' : 'enumeration', values };
  }
  const kind = (['none', 'text', 'flag', ...VALUE_SYNTAXES] as const).find((k) => k === notation);
  if (kind === undefined) throw new Error(`The grammar names the unknown payload ${notation}.`);
  return { kind };
}
