import { tableToCsv } from '../../../shared/tables/csv.ts';
import type { FormatName } from './names.ts';
import type { Run } from './run.ts';
import { findingsTable, groupsTable, rulesTable } from './tables.ts';

interface Format {
  readonly extension: string;
  readonly write: (run: Run) => Promise<string | Uint8Array>;
}

/** Each loads its code when it is asked for. */
export const FORMATS: Readonly<Record<FormatName, Format>> = {
  csv: {
    extension: 'csv',
    write: ({ result }) => Promise.resolve(tableToCsv(findingsTable(result))),
  },
  xlsx: {
    extension: 'xlsx',
    async write({ result }) {
      const { tablesToXlsx } = await import('../../../shared/tables/xlsx.ts');
      return tablesToXlsx([findingsTable(result), groupsTable(result), rulesTable(result)]);
    },
  },
  sarif: {
    extension: 'sarif',
    write: async (run) => `${JSON.stringify((await import('./sarif.ts')).sarifOf(run))}\n`,
  },
  log: {
    extension: 'txt',
    write: async (run) => (await import('./log.ts')).logOf(run),
  },
  html: {
    extension: 'html',
    write: async (run) => (await import('./side-by-side.ts')).sideBySide(run),
  },
  gedcom: {
    extension: 'ged',
    async write(run) {
      const { withTodos } = await import('./todo.ts');
      const { encodeGedcom } = await import('../../../shared/gedcom/encode.ts');
      return encodeGedcom(withTodos(run), run.options.output, run.genealogy.tree);
    },
  },
};
