import { tableToCsv } from '../../../shared/tables/csv.ts';
import type { Table } from '../../../shared/tables/table.ts';
import { blocksOf, type Document, plainTable } from '../document/document.ts';
import type { ReportFile } from '../report.ts';
import { documentFile, partFile, type Setting } from './setting.ts';
import { figureToSvg } from './svg.ts';

/** A document's tables as CSV, TSV and XLSX and its figures as SVG, as far as they are wanted. */
export async function* writeData(document: Document, setting: Setting): AsyncIterable<ReportFile> {
  const wanted = new Set(setting.formats);
  const sheets: Table[] = [];

  for (const block of blocksOf(document)) {
    if (block.kind === 'figure' && wanted.has('svg')) {
      const content = `<?xml version="1.0" encoding="UTF-8"?>\n${figureToSvg(block).source}\n`;
      yield { path: partFile(document, block.name, 'svg'), content };
    }
    if (block.kind !== 'table' || block.only === 'pages') continue;
    const table = plainTable(block);
    for (const format of ['csv', 'tsv'] as const) {
      if (!wanted.has(format)) continue;
      const content = tableToCsv(table, format === 'csv' ? ',' : '\t');
      yield { path: partFile(document, block.name, format), content };
    }
    if (wanted.has('xlsx')) sheets.push(table);
  }

  if (sheets.length > 0) {
    const { tablesToXlsx } = await import('../../../shared/tables/xlsx.ts');
    yield { path: documentFile(document, setting, 'xlsx'), content: tablesToXlsx(sheets) };
  }
}
