/** A string is always text, whatever it looks like; `undefined` is an empty cell. */
export type Cell = string | number | undefined;

/** The one table model behind CSV, XLSX, HTML and PDF. */
export interface Table {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}
