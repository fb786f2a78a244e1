import { editionOf } from '../../../shared/gedcom/header.ts';
import { standingOf, typeAt, typesOf } from '../../../shared/grammar/classify.ts';
import { type Grammar, grammarOf, type StructureType } from '../../../shared/grammar/grammar.ts';
import { fitsPayload } from '../../../shared/grammar/values.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { inStandardCase } from '../code-case.ts';
import type { InspectOptions } from './options.ts';

export const MARKS = {
  '?': 'unknown tag',
  X: 'tag out of place',
  F: 'level rises by more than 1',
  T: 'value missing',
  '@': 'pointer missing',
  Y: 'only Y or no value allowed',
  N: 'no value allowed',
  U: 'value outside the standard’s codes',
  '#': 'file path starts at a home directory',
  L: 'GEDCOM-L extension',
  '-': 'not checked',
} as const;

export type Mark = keyof typeof MARKS;

export function isFault(mark: Mark): boolean {
  return mark !== 'L' && mark !== '-';
}

/** The extensions that the German-speaking programs of GEDCOM-L agreed on, as parent and tag. */
const GEDCOM_L =
  /^(\._LOC|_LOC\.(NAME|TYPE|EVEN|MAP|NOTE|SOUR|OBJE|CHAN|DATE|_LOC|_DMGD|_AIDN)|(PLAC|_LOC)\.(_LOC|_GOV|_POST|_FPOST|_FSTAE|_FCTRY|_MAIDENHEAD)|NAME\._RUFNAME|ADDR\._NAME|FAM\._STAT|HEAD\._SCHEMA|OBJE\._PRIM|\w+\.(_UID|_ASSO|_GODP|_WITN))$/;

/** Says how each line stands to the file's edition of the standard. */
export class Marker {
  readonly grammar: Grammar;
  private readonly types: (StructureType | undefined)[];
  private readonly levelJumps: ReadonlySet<number>;

  constructor(
    private readonly tree: Tree,
    private readonly options: InspectOptions,
  ) {
    this.grammar = grammarOf(editionOf(tree));
    this.types = typesOf(this.grammar, tree);
    this.levelJumps = new Set(
      tree.origin.notices.filter(({ code }) => code === 'level-jump').map(({ line }) => line),
    );
  }

  /** The node's type in the standard; nothing for an extension, a fault or a line below either. */
  typeOf(node: NodeRef): StructureType | undefined {
    const tolerates55 = this.options.tolerate55 && this.grammar.edition === '5.5.1';
    return (
      this.types[node] ?? (tolerates55 ? typeAt(grammarOf('5.5'), this.tree, node) : undefined)
    );
  }

  marksOf(node: NodeRef): Mark[] {
    const type = this.typeOf(node);
    const mark = type === undefined ? this.placeMark(node) : this.valueMark(node, type);
    const marks = mark === undefined ? [] : [mark];
    if (this.levelJumps.has(this.tree.line(node))) marks.push('F');
    if (this.tree.tag(node) === 'FILE' && this.tree.value(node).startsWith('~')) marks.push('#');
    return marks;
  }

  private placeMark(node: NodeRef): Mark {
    const { tree, grammar } = this;
    const parent = tree.parent(node);
    const pair = `${parent === undefined ? '' : tree.tag(parent)}.${tree.tag(node)}`;
    if (this.options.gedcomL && GEDCOM_L.test(pair)) return 'L';
    const standing = standingOf(
      grammar,
      parent === undefined ? grammar.file : this.typeOf(parent),
      tree.tag(node),
    );
    if (standing === 'unknown') return '?';
    return standing === 'misplaced' ? 'X' : '-';
  }

  private valueMark(node: NodeRef, { payload }: StructureType): Mark | undefined {
    const { tree, options } = this;
    if (payload.kind === 'pointer') return tree.isPointer(node) ? undefined : '@';
    if (!tree.hasPayload(node)) {
      const mayBeEmpty =
        payload.kind === 'none' || payload.kind === 'flag' || tree.end(node) > node + 1;
      return mayBeEmpty ? undefined : 'T';
    }
    if (payload.kind === 'none') return 'N';

    const fits = (): boolean =>
      !tree.isPointer(node) && fitsPayload(payload, tree.value(node), this.grammar.edition);
    if (payload.kind === 'flag') return fits() ? undefined : 'Y';
    if (!('values' in payload) && payload.kind !== 'age') return undefined;
    if (options.uncheckedCodes.includes(tree.tag(node))) return undefined;
    if (fits())
      return 'values' in payload && !this.hasRightCase(tree.value(node).trim(), payload.values)
        ? 'U'
        : undefined;
    return options.gedcomL && tree.tag(node) === 'SEX' && tree.value(node) === 'X' ? 'L' : 'U';
  }

  private hasRightCase(code: string, enumeration: readonly string[]): boolean {
    if (this.grammar.edition === '7.0') return true;
    if (this.options.codeCase === 'standard') return code === inStandardCase(code, enumeration);
    return code === code.toUpperCase() || code === code.toLowerCase();
  }
}
