import type { NodeRef, Tree } from '../tree/tree.ts';
import type { DayMonthOrder, GedcomDate } from './date.ts';
import { parseDate } from './parse.ts';
import { provenOrder } from './span.ts';

/** A stray typo must not unsettle a file, but a file that mixes both habits settles nothing. */
const SHARE_THAT_SETTLES = 0.95;

/** The dates of one file. Each distinct text is parsed once. */
export class FileDates {
  private readonly byText = new Map<string, GedcomDate>();
  private habit: { readonly order: DayMonthOrder | undefined } | undefined;

  /** @param order How to read `4/7/1850`. Without it, the file's other dates decide if they can. */
  constructor(
    private readonly tree: Tree,
    order?: DayMonthOrder,
  ) {
    if (order !== undefined) this.habit = { order };
  }

  /** The date that a DATE node holds. */
  at(node: NodeRef): GedcomDate {
    const text = this.tree.value(node);
    let date = this.byText.get(text);
    if (date === undefined) this.byText.set(text, (date = this.read(text)));
    return date;
  }

  private read(text: string): GedcomDate {
    const date = parseDate(text);
    if (!date.deviations.includes('ambiguous-day-month')) return date;
    this.habit ??= { order: this.usualOrder() };
    return parseDate(text, this.habit.order);
  }

  private usualOrder(): DayMonthOrder | undefined {
    const { tree } = this;
    const proofs = tree.nodesTagged('DATE').flatMap((node) => provenOrder(tree.value(node)) ?? []);
    return (['day-first', 'month-first'] as const).find(
      (order) =>
        proofs.filter((proof) => proof === order).length > proofs.length * SHARE_THAT_SETTLES,
    );
  }
}
