import app from '#explorer-app';
import { atlasOf } from '../../../shared/explorer/atlas.ts';
import {
  encodePublishedTree,
  type Published,
  PUBLISHED_GLOBAL,
} from '../../../shared/explorer/published-tree.ts';
import { html } from '../../../shared/markup/html.ts';
import { findPerson } from '../person-option.ts';
import { locatePlaces } from '../places/locate.ts';
import type { ReportContext, ReportFile } from '../report.ts';

/** Some browsers take `'self'` to mean nothing in a page opened from a folder. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' file:",
  "style-src 'self' file:",
  "img-src 'self' file: blob: data:",
  'worker-src blob:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Not SVG, whose scripts would run as the publisher's site if a visitor opened the file itself. */
const PICTURE = /\.(jpe?g|png|gif|webp|avif|bmp)$/i;

interface Page {
  readonly title: string;
  readonly proband: string | undefined;
  readonly needsScript: string;
}

export async function* explorerSite(
  context: ReportContext,
  { title, proband, needsScript }: Page,
): AsyncGenerator<ReportFile> {
  const { genealogy, wording, media } = context;
  const { places, gazetteer } = await locatePlaces(context);
  const published: Published = {
    title,
    language: wording.language,
    proband: proband === undefined ? undefined : findPerson(genealogy, proband).id,
    interpret: genealogy.options,
    atlas: atlasOf(places, gazetteer),
    tree: encodePublishedTree(genealogy.tree, media.paths),
  };
  const page = html`<!doctype html>
<html lang="${wording.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title}</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="explorer.css">
<script defer src="tree.js"></script>
<script defer src="explorer.js"></script>
</head>
<body><div id="app"></div><noscript>${needsScript}</noscript></body>
</html>
`;

  yield { path: 'index.html', content: page.source };
  // A script, since a page opened from a folder may not fetch the files beside it.
  yield { path: 'tree.js', content: `var ${PUBLISHED_GLOBAL} = ${JSON.stringify(published)};\n` };
  yield { path: 'explorer.js', content: app.script };
  yield { path: 'explorer.css', content: app.style };
  yield { path: 'icon.svg', content: app.icon };

  for (const path of media.paths.filter((file) => PICTURE.test(file))) {
    const content = await media.read(path);
    if (content !== undefined) yield { path: `media/${path}`, content };
  }
}
