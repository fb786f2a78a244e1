import type { GedcomDate } from '../../../shared/dates/date.ts';
import type { FileDates } from '../../../shared/dates/file-dates.ts';
import { isStandardDate } from '../../../shared/dates/standard-text.ts';
import type { Edition } from '../../../shared/gedcom/header.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import type { InspectOptions } from './options.ts';
import type { StructureReport } from './report.ts';
import { Counter, type Listings } from './tallies.ts';

const FORMS: Readonly<Record<Exclude<GedcomDate['kind'], 'phrase'>, string>> = {
  plain: 'plain',
  about: 'ABT',
  after: 'AFT',
  before: 'BEF',
  between: 'BET … AND',
  calculated: 'CAL',
  estimated: 'EST',
  from: 'FROM',
  period: 'FROM … TO',
  interpreted: 'INT',
  to: 'TO',
  invalid: 'extension calendar',
};

export class DateCounter {
  private readonly forms = new Counter();
  private readonly totals = { valid: 0, invalid: 0, freeText: 0 };

  constructor(
    private readonly dates: FileDates,
    private readonly edition: Edition,
    private readonly options: InspectOptions,
    private readonly listings: Listings,
  ) {}

  get summary(): StructureReport['dates'] {
    return { ...this.totals, forms: this.forms.tallies('count') };
  }

  add(node: NodeRef, isSortDate: boolean): void {
    const date = this.dates.at(node);
    if (date.kind === 'invalid' && date.problem === 'empty') return;
    if (date.kind !== 'phrase' && this.isValid(date)) {
      this.totals.valid++;
      this.forms.add(isSortDate ? 'sort date' : FORMS[date.kind]);
      return;
    }
    const isFreeText = date.kind === 'phrase';
    this.totals[isFreeText ? 'freeText' : 'invalid']++;
    if (this.options.listDates)
      this.listings.addNode(isFreeText ? 'free-text-dates' : 'invalid-dates', node, date.text);
  }

  private isValid(date: GedcomDate): boolean {
    const accepted: readonly string[] = [
      ...this.options.acceptDates,
      ...(this.edition === '7.0' ? [] : ['letter-case']),
    ];
    const isAccepted =
      date.deviations.length > 0 &&
      date.deviations.every((deviation) => accepted.includes(deviation));
    return (isAccepted && date.kind !== 'invalid') || isStandardDate(date, this.edition);
  }
}
