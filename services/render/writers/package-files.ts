import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** By their paths in packages. */
export const FONT_FILES = {
  serif: 'source-serif/TTF/SourceSerif4-Regular.ttf',
  serifItalic: 'source-serif/TTF/SourceSerif4-It.ttf',
  serifBold: 'source-serif/TTF/SourceSerif4-Semibold.ttf',
  serifBoldItalic: 'source-serif/TTF/SourceSerif4-SemiboldIt.ttf',
  sans: 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf',
  sansBold: 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf',
} as const;

export type Face = keyof typeof FONT_FILES;

export const SVG_PAINTER = '@resvg/resvg-wasm/index_bg.wasm';

/** What the writers read from packages, with the licences. The build copies it beside each bundle. */
export const PACKAGE_FILES = [
  ...Object.values(FONT_FILES),
  'source-serif/LICENSE.md',
  'dejavu-fonts-ttf/LICENSE',
  SVG_PAINTER,
  '@resvg/resvg-wasm/README.md',
];

/** From beside the bundle or, when run from the sources, from the package. */
export function readPackageFile(path: string): Buffer {
  const bundled = new URL(`packages/${path}`, import.meta.url);
  if (existsSync(bundled)) return readFileSync(bundled);
  return readFileSync(createRequire(import.meta.url).resolve(path));
}
