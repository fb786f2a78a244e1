import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { ImageRun } from 'docx';
import type { Figure } from '../../../../shared/drawing/figure.ts';
import { FONT_FILES, readPackageFile, SVG_PAINTER } from '../package-files.ts';
import { POINTS_PER_PIXEL } from '../paper.ts';
import { figureToSvg } from '../svg.ts';

/** In pixels. */
const TALLEST = 600;
/** About 200 dots to the inch. */
const DOTS_PER_PIXEL = 2;

let fonts: Promise<Uint8Array[]> | undefined;

/**
 * A figure as SVG, and as PNG for the many word processors that cannot show that.
 *
 * @param room The width of the text, in points.
 */
export async function figureRun(figure: Figure, room: number): Promise<ImageRun> {
  const scale = Math.min(1, room / POINTS_PER_PIXEL / figure.width, TALLEST / figure.height);
  const svg = figureToSvg(figure).source;
  return new ImageRun({
    type: 'svg',
    data: Buffer.from(svg),
    altText: { name: figure.name, title: figure.title, description: figure.title },
    fallback: { type: 'png', data: await painted(svg, scale * DOTS_PER_PIXEL) },
    transformation: { width: figure.width * scale, height: figure.height * scale },
  });
}

async function painted(svg: string, zoom: number): Promise<Uint8Array> {
  fonts ??= initWasm(readPackageFile(SVG_PAINTER)).then(() =>
    [FONT_FILES.sans, FONT_FILES.sansBold].map(readPackageFile),
  );
  const fontBuffers = await fonts;
  const painter = new Resvg(svg, { font: { fontBuffers }, fitTo: { mode: 'zoom', value: zoom } });
  const image = painter.render();
  const png = image.asPng();
  image.free();
  painter.free();
  return png;
}
