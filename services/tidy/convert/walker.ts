import { isStandardDate } from '../../../shared/dates/standard-text.ts';
import { substructureType } from '../../../shared/grammar/classify.ts';
import type { Grammar, StructureType, Substructure } from '../../../shared/grammar/grammar.ts';
import { fitsPayload } from '../../../shared/grammar/values.ts';
import type { Structure } from '../../../shared/tree/structure.ts';
import { type Conversion, type Direction, VOID } from './direction.ts';
import { textOf } from './lines.ts';

/** Underscore tags from the days of GEDCOM 5.5 that mean just what the later standard tags do. */
const EQUIVALENTS = new Set(['_EMAIL', '_WWW', '_FAX', '_MAP', '_LATI', '_LONG']);

/** Tags that mean the same below an extension as anywhere else, and where the grammar has them. */
const UNIVERSAL = new Map([
  ['DATE', ['INDI', 'BIRT']],
  ['AGE', ['INDI', 'BIRT']],
  ['LANG', ['HEAD']],
]);

/** A line's place: its parent, and the parent's type in both editions. */
interface Context {
  readonly parent: Structure;
  readonly path: string;
  readonly from: StructureType | undefined;
  readonly to: StructureType;
}

export interface Editions {
  readonly from: Grammar;
  readonly to: Grammar;
  /** The tag that the record with this id has in each. */
  recordTag(id: string, side: 'from' | 'to'): string | undefined;
}

/**
 * Converts records line by line. A line that the target has no place for becomes an extension
 * with an underscore, and such an extension becomes standard again where the target has one.
 */
export class Walker {
  constructor(
    private readonly editions: Editions,
    private readonly direction: Direction,
    private readonly conversion: Conversion,
  ) {}

  /** @param tag What the record is called in the target. */
  record(record: Structure, tag: string): Structure {
    const type = substructureType(this.editions.to.file, tag, false);
    if (type === undefined) {
      if (tag !== record.tag) this.reportExtension(record, record.tag);
      return this.extension({ ...record, tag });
    }
    const from = substructureType(this.editions.from.file, record.tag, false);
    const rule = this.direction.lines.get(tag);
    const [line = record] = rule ? [rule(record, record, this.conversion)].flat() : [];
    const converted = this.withChildren({ ...line, tag }, tag, from, type);
    return this.direction.finish(converted, type, this.conversion) ?? converted;
  }

  private withChildren(
    parent: Structure,
    path: string,
    from: StructureType | undefined,
    to: StructureType,
  ): Structure {
    if (parent.children.length === 0) return parent;
    const context = { parent, path, from, to };
    const children: Structure[] = [];
    const counts = new Map<string, number>();
    const stated = new Set(parent.children.map(({ tag }) => tag));

    for (const line of parent.children) {
      const isExtension = line.tag.startsWith('_');
      const standard = isExtension ? this.asStandard(line, context, stated) : line;
      const converted = standard && this.convert(standard, context);
      if (converted?.every(({ tag }) => this.hasRoom(tag, counts.get(tag) ?? 0, context))) {
        for (const result of converted) {
          children.push(result);
          counts.set(result.tag, (counts.get(result.tag) ?? 0) + 1);
        }
      } else if (isExtension) {
        children.push(this.extension(line));
      } else {
        this.reportExtension(line, `${path}.${line.tag}`);
        const { tag, ...rest } = this.direction.pointer(line, this.conversion);
        children.push(this.extension({ ...rest, tag: `_${tag}` }));
      }
    }
    return { ...parent, children };
  }

  /** The standard lines that take a line's place, or nothing if the target has none. */
  private convert(original: Structure, context: Context): Structure[] | undefined {
    const { direction, conversion } = this;
    const rule = direction.lines.get(original.tag);
    const lines = rule ? [rule(original, context.parent, conversion)].flat() : [original];
    const from = substructureType(context.from, original.tag, original.pointer !== undefined);

    const results: Structure[] = [];
    for (const ruled of lines) {
      const pointing = direction.pointer(ruled, conversion);
      const type = substructureType(context.to, pointing.tag, ruled.pointer !== undefined);
      if (type === undefined) return undefined;
      const line = direction.payload(pointing, type, conversion);
      if (!this.accepts('to', type, line)) return undefined;

      const converted = this.withChildren(line, `${context.path}.${line.tag}`, from, type);
      const finished = direction.finish(converted, type, conversion);
      if (finished === undefined) continue;
      if (!type.required.every((tag) => finished.children.some((child) => child.tag === tag)))
        return undefined;
      results.push(finished);
    }
    return results;
  }

  /** An extension without its underscore, if the source had no standard place for that. */
  private asStandard(
    extension: Structure,
    { from, to }: Context,
    stated: ReadonlySet<string>,
  ): Structure | undefined {
    const tag = extension.tag.slice(1);
    const target =
      to.substructures.get(tag) ?? (tag === 'NOTE' ? to.substructures.get('SNOTE') : undefined);
    if (target === undefined || (target.max === 1 && stated.has(tag))) return undefined;

    const line = { ...extension, tag };
    const source = from?.substructures.get(tag);
    if (source === undefined || EQUIVALENTS.has(extension.tag)) return line;
    if (source.max < target.max && stated.has(tag)) return line;
    return this.sourceAllows(source, line) ? undefined : line;
  }

  private sourceAllows({ type, pointerType }: Substructure, line: Structure): boolean {
    const own = line.pointer === undefined ? type : pointerType;
    const hasPart = (tag: string): boolean =>
      line.children.some(
        (child) => child.tag === tag && this.sourceAllows(own.substructures.get(tag)!, child),
      );
    return this.accepts('from', own, line) && own.required.every(hasPart);
  }

  /** A repeat that the source did not allow either, such as a second HUSB, is left for validation. */
  private hasRoom(tag: string, count: number, { from, to }: Context): boolean {
    const { max } = to.substructures.get(tag)!;
    return count < max || from?.substructures.get(tag)?.max === max;
  }

  private accepts(side: 'from' | 'to', { payload }: StructureType, line: Structure): boolean {
    const { edition } = this.editions[side];
    if (payload.kind === 'pointer') {
      if (line.pointer === undefined) return false;
      if (line.pointer === VOID) return edition === '7.0';
      const tag = this.editions.recordTag(line.pointer, side);
      return tag === undefined || tag === payload.recordTag;
    }
    if (line.pointer !== undefined) return false;

    const text = textOf(line);
    if (text === '') return edition === '7.0' || payload.kind !== 'age';
    switch (payload.kind) {
      // A name with a stray slash is still the name.
      case 'personal-name':
        return true;
      case 'exact-date':
        return (
          /^\d{1,2} [A-Z]{3} \d{3,4}$/i.test(text) &&
          isStandardDate(this.conversion.dateOf(text), edition)
        );
      case 'date-period':
        return /^(FROM|TO) /i.test(text);
      default:
        return fitsPayload(payload, text, edition);
    }
  }

  /** The standard says nothing about extensions, so only their pointers, dates, ages and languages change. */
  private extension(line: Structure): Structure {
    const children = line.children.flatMap((child) => {
      const path = UNIVERSAL.get(child.tag);
      const typeIn = ({ file }: Grammar): StructureType | undefined =>
        path?.reduce<StructureType | undefined>(
          (type, tag) => substructureType(type, tag, false),
          file,
        );
      const to = typeIn(this.editions.to);
      const context = to && { parent: line, path: line.tag, from: typeIn(this.editions.from), to };
      return (context && this.convert(child, context)) ?? this.extension(child);
    });
    return this.direction.pointer({ ...line, children }, this.conversion);
  }

  private reportExtension(line: Structure, path: string): void {
    const message = `GEDCOM ${this.editions.to.edition} has no place for this ${path}, so it is kept as an extension.`;
    this.conversion.report('no-equivalent', message, line);
  }
}
