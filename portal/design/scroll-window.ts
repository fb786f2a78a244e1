/** Firefox draws no element much taller than this. Longer lists scroll faster than the finger. */
const MAX_HEIGHT = 16_000_000;
const OVERSCAN = 6;

export interface ListShape {
  readonly count: number;
  readonly rowHeight: number;
  readonly viewHeight: number;
}

export interface ScrollWindow {
  /** The rows to render are `first` to `end - 1`. */
  readonly first: number;
  readonly end: number;
  /** Where the first of them goes, in a scrolled area of `height`. */
  readonly top: number;
  readonly height: number;
}

export function scrollWindow(shape: ListShape, scrollTop: number): ScrollWindow {
  const { count, rowHeight, viewHeight } = shape;
  const height = Math.min(count * rowHeight, MAX_HEIGHT);
  const scrolled = Math.max(0, Math.min(scrollTop, height - viewHeight));
  const offset = scrolled * speedOf(shape);
  const first = Math.max(0, Math.floor(offset / rowHeight) - OVERSCAN);
  const end = Math.min(count, Math.ceil((offset + viewHeight) / rowHeight) + OVERSCAN);
  return { first, end, top: scrolled + first * rowHeight - offset, height };
}

/** The nearest scroll position at which a row is in full view. */
export function scrollTopShowing(shape: ListShape, scrollTop: number, row: number): number {
  const speed = speedOf(shape);
  const rowTop = row * shape.rowHeight;
  const least = Math.ceil((rowTop + shape.rowHeight - shape.viewHeight) / speed);
  return Math.min(Math.floor(rowTop / speed), Math.max(scrollTop, least));
}

function speedOf({ count, rowHeight, viewHeight }: ListShape): number {
  return Math.max(1, (count * rowHeight - viewHeight) / (MAX_HEIGHT - viewHeight));
}
