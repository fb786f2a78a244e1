import type { Day } from '../dates/calendars.ts';
import type { Walk } from '../kinship/walk.ts';
import type { LabelsOf } from '../language/labels.ts';
import type { Wording } from '../language/wording.ts';
import type { Cell, Table } from '../tables/table.ts';
import type { STATISTICS_LABELS } from './labels.ts';
import type { Scope, StatisticsOptions } from './options.ts';
import type { Population } from './population.ts';

/** All that a table is made from. */
export interface Study {
  readonly population: Population;
  /** Where the people are someone's ancestors or descendants, their generations. */
  readonly lineage: Walk | undefined;
  readonly options: StatisticsOptions;
  readonly scope: Scope;
  readonly today: Day;
  readonly wording: Wording;
  readonly label: LabelsOf<typeof STATISTICS_LABELS>;
  readonly isHome: (place: string | undefined) => boolean;
}

/** The picture that a table's figures make. */
export interface Chart {
  /** `bars` lie on their side, for long names. */
  readonly kind: 'columns' | 'bars' | 'lines';
  readonly categories: readonly string[];
  readonly series: readonly { name: string; values: readonly (number | undefined)[] }[];
  readonly percent?: boolean;
}

export interface Figures extends Omit<Table, 'title'> {
  readonly totals?: readonly Cell[];
  /** The cells from this column on are percentages. */
  readonly percentFrom?: number;
  /** The cells from this column on are one for each band. */
  readonly bandsFrom?: number;
  /** A shorter form for readers, where the rows are many and meant for a spreadsheet. */
  readonly condensed?: Omit<Table, 'title'>;
  readonly chart?: Chart;
}

/** Makes one table. It may have no rows. */
export type Statistic = (study: Study) => Figures;
