import { type Axis, parseDegrees } from '../places/coordinates.ts';

const SEXAGESIMAL =
  /^([NSEW+-]?)(\d{1,3})°(\d\d?(?:[.,]\d+)?)['′’](?:(\d\d?(?:[.,]\d+)?)(?:["”]|''))?$/;

/** Degrees as people type them: `-2.361`, `W2,361`, `2.361° W` or `2°21'40"W`. */
export function parseTypedDegrees(text: string, axis: Axis): ReturnType<typeof parseDegrees> {
  const sideFirst = text
    .replace('º', '°')
    .replace('″', '"')
    .normalize('NFKC')
    .toUpperCase()
    .replace(/\s/g, '')
    .replace(/^'/, '')
    .replace(/^[−–]/, '-')
    .replace(/^-?\d(?:[.,]\d+)?E[+-]\d\d$/, (power) => Number(power.replace(',', '.')).toFixed(9))
    .replace(/^(\d[^NSEW]*)([NSEW])$/, '$2$1');

  const [, side, degrees, minutes, seconds = '0'] = SEXAGESIMAL.exec(sideFirst) ?? [];
  if (minutes === undefined) return parseDegrees(sideFirst.replace(/°$/, ''), axis);

  const [m = 0, s = 0] = [minutes, seconds].map((part) => Number(part.replace(',', '.')));
  if (m >= 60 || s >= 60) return 'malformed';
  return parseDegrees(side! + (Number(degrees) + m / 60 + s / 3600).toFixed(6), axis);
}
