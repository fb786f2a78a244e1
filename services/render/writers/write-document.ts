import type { Document } from '../document/document.ts';
import type { Format, ReportFile, WriteFile } from '../report.ts';
import { writeData } from './data.ts';
import { writeSite } from './html/site.ts';
import { documentFile, type Setting } from './setting.ts';

const DATA_FORMATS: readonly Format[] = ['csv', 'tsv', 'xlsx', 'svg'];

/** A document in every wanted format. The site comes last, as it links the other files. */
export async function writeDocument(
  document: Document,
  chosen: Setting,
  write: WriteFile,
): Promise<void> {
  const formats = chosen.formats.filter((format) => document.formats?.includes(format) ?? true);
  const setting = { ...chosen, formats };
  const written = new Set<string>();
  for await (const file of writeDownloads(document, setting)) {
    written.add(file.path);
    await write(file);
  }
  if (formats.includes('html')) await writeSite(document, setting, write, written);
}

async function* writeDownloads(document: Document, setting: Setting): AsyncIterable<ReportFile> {
  const { formats } = setting;
  if (formats.includes('pdf')) {
    const { writePdf } = await import('./pdf/write-pdf.ts');
    const content = await writePdf(document, setting);
    yield { path: documentFile(document, setting, 'pdf'), content };
  }
  if (formats.includes('docx')) {
    const { writeDocx } = await import('./docx/write-docx.ts');
    const content = await writeDocx(document, setting);
    yield { path: documentFile(document, setting, 'docx'), content };
  }
  if (DATA_FORMATS.some((format) => formats.includes(format))) yield* writeData(document, setting);
}
