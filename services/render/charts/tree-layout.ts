import { InputError } from '../../../shared/errors.ts';
import type { Shape } from '../document/figure.ts';
import { type Box, BOX_WIDTH } from './box.ts';
import { type Drawing, LINE } from './sheet.ts';

const MARGIN = 24;
const COLUMN_GAP = 30;
const ROW_GAP = 9;
/** More boxes than this make a sheet that nobody can print or survey. */
const MOST_BOXES = 3000;

/** Boxes on top of each other, each with the branches that leave it to the right. */
export type Branch = readonly { readonly box: Box; readonly branches: readonly Branch[] }[];

/** A branch laid out with its own top at 0. */
interface Placed {
  readonly branch: Branch;
  readonly children: readonly { readonly placed: Placed; readonly top: number }[];
  /** For each column from its own, how far up and down the branch reaches. */
  readonly reach: readonly (readonly [top: number, bottom: number])[];
}

/** Gives a function to call for each box, which refuses a chart that grows too large. */
export function boxCounter(): () => void {
  let count = 0;
  return () => {
    if (++count <= MOST_BOXES) return;
    throw new InputError(
      'chart-too-large',
      `The chart would have more than ${MOST_BOXES} boxes. Choose fewer generations.`,
    );
  };
}

/** Whether a box stands level with its first branch or between its first and last. */
type Alignment = 'top' | 'middle';

/** A tree from left to right. Its depth is that of the chart's generations, which are few. */
export function drawTree(root: Branch, alignment: Alignment): Drawing {
  const placed = place(root, alignment);
  const top = Math.min(...placed.reach.map(([up]) => up));
  const bottom = Math.max(...placed.reach.map(([, down]) => down));
  const shapes: Shape[] = [];
  draw(placed, MARGIN, MARGIN - top, shapes);
  const width = placed.reach.length * (BOX_WIDTH + COLUMN_GAP) - COLUMN_GAP;
  return { width: width + 2 * MARGIN, height: bottom - top + 2 * MARGIN, shapes };
}

/** Each branch moves up as close to the ones before it as any of its columns allows. */
function place(branch: Branch, alignment: Alignment): Placed {
  const reach: [number, number][] = [];
  const children = branch
    .flatMap(({ branches }) => branches)
    .map((child) => {
      const placed = place(child, alignment);
      const clearances = reach
        .slice(0, placed.reach.length)
        .map(([, bottom], column) => bottom + ROW_GAP - placed.reach[column]![0]);
      const top = Math.max(0, ...clearances);
      placed.reach.forEach(([up, down], column) => {
        reach[column] = [reach[column]?.[0] ?? top + up, top + down];
      });
      return { placed, top };
    });

  const height = branch.reduce((sum, { box }) => sum + box.height, 0);
  const middles = children.map(({ placed, top }) => top + entryOf(placed.branch));
  const exits = exitsOf(branch).filter((_, at) => branch[at]!.branches.length > 0);
  const anchorOf = (values: readonly number[]): number =>
    ((values[0] ?? 0) + (values.at(alignment === 'top' ? 0 : -1) ?? 0)) / 2;
  const shift = anchorOf(exits) - anchorOf(middles);
  return {
    branch,
    children: children.map(({ placed, top }) => ({ placed, top: top + shift })),
    reach: [[0, height], ...reach.map(([up, down]) => [up + shift, down + shift] as const)],
  };
}

function draw({ branch, children }: Placed, x: number, y: number, shapes: Shape[]): void {
  const exits = exitsOf(branch);
  const right = x + BOX_WIDTH;
  const waiting = [...children];
  for (const [position, { box, branches }] of branch.entries()) {
    const exit = y + exits[position]!;
    for (const shape of box.draw(x, exit - box.height / 2)) shapes.push(shape);

    // Later unions turn sooner, so that their lines pass those of the earlier ones on the left.
    const turn = right + (COLUMN_GAP * (branch.length - position)) / (branch.length + 1);
    const own = waiting.splice(0, branches.length);
    const entries = own.map(({ placed, top }) => y + top + entryOf(placed.branch));
    if (own.length > 0) shapes.push(connector(right, exit, turn, entries));
    for (const { placed, top } of own) draw(placed, right + COLUMN_GAP, y + top, shapes);
  }
}

function connector(left: number, exit: number, turn: number, entries: readonly number[]): Shape {
  const at = (value: number): string => value.toFixed(1);
  const [top, bottom] = [Math.min(exit, entries[0]!), Math.max(exit, entries.at(-1)!)];
  const stem = `M${left} ${at(exit)}H${at(turn)}M${at(turn)} ${at(top)}V${at(bottom)}`;
  const twigs = entries.map((entry) => `M${at(turn)} ${at(entry)}H${left + COLUMN_GAP}`);
  return { kind: 'path', d: stem + twigs.join(''), stroke: LINE, strokeWidth: 1 };
}

function entryOf(branch: Branch): number {
  return branch[0]!.box.height / 2;
}

/** The middle of each box, from the top of the first. */
function exitsOf(branch: Branch): number[] {
  let bottom = 0;
  return branch.map(({ box }) => (bottom += box.height) - box.height / 2);
}
