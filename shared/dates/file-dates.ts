import type { NodeRef, Tree } from '../tree/tree.ts';
import type { GedcomDate } from './date.ts';
import { parseDate } from './parse.ts';

/** The dates of one file. Each distinct text is parsed once. */
export class FileDates {
  private readonly byText = new Map<string, GedcomDate>();

  constructor(private readonly tree: Tree) {}

  /** The date that a DATE node holds. */
  at(node: NodeRef): GedcomDate {
    const text = this.tree.value(node);
    let date = this.byText.get(text);
    if (date === undefined) this.byText.set(text, (date = parseDate(text)));
    return date;
  }
}
