import { type Face, FONT_FILES, readPackageFile } from '../package-files.ts';
import type { Look } from '../runs.ts';

/** A stretch of text that one face can show. */
export interface Glyphs {
  readonly text: string;
  readonly face: Face;
  /** At size 1. */
  readonly width: number;
}

/** pdfkit has no public way to ask what a font covers. */
interface WithFont {
  readonly _font: { readonly font: { hasGlyphForCodePoint(codePoint: number): boolean } };
}

const REPLACEMENT = '\ufffd';

/** Picks a face for every character, and measures each distinct word once. */
export class Fonts {
  /** Whether some character was in no font. */
  hasGaps = false;

  private readonly words = new Map<Face, Map<string, Glyphs[]>>();
  private readonly registered = new Set<Face>();

  constructor(private readonly pdf: PDFKit.PDFDocument) {}

  use(face: Face): PDFKit.PDFDocument {
    if (!this.registered.has(face)) {
      this.pdf.registerFont(face, readPackageFile(FONT_FILES[face]));
      this.registered.add(face);
    }
    return this.pdf.font(face);
  }

  glyphs(word: string, look: Look): Glyphs[] {
    const face = faceOf(look);
    let known = this.words.get(face);
    if (known === undefined) this.words.set(face, (known = new Map<string, Glyphs[]>()));
    let glyphs = known.get(word);
    if (glyphs === undefined) known.set(word, (glyphs = this.measure(word, face)));
    return glyphs;
  }

  private measure(word: string, wanted: Face): Glyphs[] {
    const stretches: { text: string; face: Face }[] = [];
    for (const character of word) {
      const found = [wanted, 'sans' as const].find((face) => this.covers(face, character));
      this.hasGaps ||= found === undefined;
      const [text, face] =
        found === undefined ? [REPLACEMENT, 'sans' as const] : [character, found];
      const last = stretches.at(-1);
      if (last?.face === face) last.text += text;
      else stretches.push({ text, face });
    }
    return stretches.map(({ text, face }) => ({
      text,
      face,
      width: this.use(face).fontSize(1).widthOfString(text),
    }));
  }

  private covers(face: Face, character: string): boolean {
    const { font } = (this.use(face) as unknown as WithFont)._font;
    return font.hasGlyphForCodePoint(character.codePointAt(0)!);
  }
}

function faceOf({ sans, bold, italic }: Look): Face {
  if (sans) return bold ? 'sansBold' : 'sans';
  return `serif${bold ? 'Bold' : ''}${italic ? 'Italic' : ''}`;
}
