import type { AgeBands, Steps } from './options.ts';

/** The classes that a table sorts values into. */
export interface Bands {
  readonly names: readonly string[];
  /** The position of a value's band, or nothing if it falls in none. */
  readonly of: (value: number) => number | undefined;
}

/** Beyond this many bands a table cannot be read, and the step is widened. */
const MAX_BANDS = 26;

/** One band for each name, for the values 1, 2 and so on. Larger values join the last. */
export function namedBands(names: readonly string[]): Bands {
  return { names, of: (value) => (value < 1 ? undefined : Math.min(value, names.length) - 1) };
}

/** One band for each number from `least` to `most`, and one for more. */
export function countBands(least: number, most: number): Bands {
  return steppedBands(least, most + 1, 1, { above: true });
}

export function ageBands({ from, to, step }: AgeBands): Bands {
  const { names, of } = steppedBands(from, Math.max(to, from + step), step, { above: true });
  return { names: names.with(0, `< ${from + step}`), of: (age) => of(Math.max(age, from)) };
}

/** From 0 up to a limit, and optionally one band beyond it. */
export function bandsUpTo({ limit, step }: Steps, above = false): Bands {
  return steppedBands(0, limit, fittingStep(step, limit, above ? 1 : 0), { above });
}

/** As far below 0 as above it, with a band for the rest on each side. */
export function bandsAroundZero({ limit, step: wanted }: Steps): Bands {
  const step = fittingStep(wanted, limit, 2, 2);
  const reach = Math.ceil(limit / step) * step;
  return steppedBands(-reach, reach, step, { below: true, above: true });
}

function fittingStep(wanted: number, limit: number, extraBands: number, sides = 1): number {
  let step = wanted;
  while (Math.ceil(limit / step) * sides + extraBands > MAX_BANDS) step++;
  return step;
}

function steppedBands(
  from: number,
  to: number,
  step: number,
  { below = false, above = false },
): Bands {
  const count = Math.ceil((to - from) / step);
  const end = from + count * step;
  const signed = (value: number): string => String(value).replace('-', '−');
  const names = Array.from({ length: count }, (_, band) => {
    const start = from + band * step;
    const dash = start < 0 ? '…' : '–';
    return step === 1 ? signed(start) : `${signed(start)}${dash}${signed(start + step - 1)}`;
  });
  if (below) names.unshift(`< ${signed(from)}`);
  if (above) names.push(`≥ ${end}`);

  return {
    names,
    of: (value) => {
      if (value < from) return below ? 0 : undefined;
      if (value >= end) return above ? names.length - 1 : undefined;
      return Math.floor((value - from) / step) + (below ? 1 : 0);
    },
  };
}
