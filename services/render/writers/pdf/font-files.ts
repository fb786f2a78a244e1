/** The fonts of PDF files, by their paths in packages. The build copies them beside each bundle. */
export const FONT_FILES = {
  serif: 'source-serif/TTF/SourceSerif4-Regular.ttf',
  serifItalic: 'source-serif/TTF/SourceSerif4-It.ttf',
  serifBold: 'source-serif/TTF/SourceSerif4-Semibold.ttf',
  serifBoldItalic: 'source-serif/TTF/SourceSerif4-SemiboldIt.ttf',
  sans: 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf',
  sansBold: 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf',
} as const;

export const FONT_LICENCES = ['source-serif/LICENSE.md', 'dejavu-fonts-ttf/LICENSE'];

export type Face = keyof typeof FONT_FILES;
