import type { Document } from '../document/document.ts';
import type { Format, ReportFile } from '../report.ts';
import { writeData } from './data.ts';
import { writeSite } from './html/site.ts';
import { type Setting } from './setting.ts';

const DATA_FORMATS: readonly Format[] = ['csv', 'tsv', 'xlsx', 'svg'];

/** A document in every wanted format. The site comes last, as it links the other files. */
export async function* writeDocument(
  document: Document,
  setting: Setting,
): AsyncIterable<ReportFile> {
  const written = new Set<string>();
  for await (const file of writeDownloads(document, setting)) {
    written.add(file.path);
    yield file;
  }
  if (setting.formats.includes('html')) yield* writeSite(document, setting, written);
}

async function* writeDownloads(document: Document, setting: Setting): AsyncIterable<ReportFile> {
  const { formats } = setting;
  if (DATA_FORMATS.some((format) => formats.includes(format))) yield* writeData(document, setting);
}
