/** More than any box is wide. It bounds the measuring of a name that is a whole essay. */
const LONGEST = 240;

let context: OffscreenCanvasRenderingContext2D | undefined;

/** Breaks a text into at most so many lines of a width, ending in an ellipsis if it is cut. */
export function fitText(text: string, font: string, width: number, mostLines: number): string[] {
  const measure = (context ??= new OffscreenCanvas(1, 1).getContext('2d')!);
  if (measure.font !== font) measure.font = font;
  const fits = (line: string): boolean => measure.measureText(line).width <= width;

  const lines: string[] = [];
  let rest = text.slice(0, LONGEST);
  while (!fits(rest)) {
    const isLast = lines.length === mostLines - 1;
    const head = longestStart(rest, (start) => fits(isLast ? `${start}…` : start));
    if (isLast) return [...lines, `${head.trimEnd()}…`];
    const lastBreak = Math.max(rest.lastIndexOf(' ', head.length), head.lastIndexOf('-') + 1);
    const end = lastBreak > 0 ? lastBreak : head.length;
    lines.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  return [...lines, rest];
}

function longestStart(text: string, fits: (start: string) => boolean): string {
  const characters = Array.from(text);
  let [low, high] = [0, characters.length];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(characters.slice(0, middle).join(''))) low = middle;
    else high = middle - 1;
  }
  return characters.slice(0, low).join('');
}
