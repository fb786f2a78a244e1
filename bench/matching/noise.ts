import { CALENDARS, dateOn } from '../../shared/dates/calendars.ts';
import { parseDate } from '../../shared/dates/parse.ts';
import type { Random } from '../population/random.ts';

/** How a second researcher's entries differ from the first's. Each is a chance. */
export interface Noise {
  /** Per name part: written by ear, or misread from a scan. */
  readonly respelt: number;
  /** Per given name: cut to its first word, to initials, or turned round. */
  readonly shortened: number;
  readonly noSurname: number;
  /** Per wife: entered under her husband's surname. */
  readonly marriedName: number;
  /** Per date: a wrong figure, another calendar, or a bound or estimate in its place. */
  readonly wrongDate: number;
  /** Per place: without its smallest or its larger parts. */
  readonly otherPlace: number;
  readonly lostFact: number;
  /** Per lone copy: listed as a further child of the original's parents. */
  readonly sameParents: number;
}

const SLIGHT: Noise = {
  respelt: 0.05,
  shortened: 0.05,
  noSurname: 0.02,
  marriedName: 0.02,
  wrongDate: 0.05,
  otherPlace: 0.2,
  lostFact: 0.15,
  sameParents: 0.1,
};

export const NOISES = {
  names: { ...SLIGHT, respelt: 0.5, shortened: 0.4, noSurname: 0.15, marriedName: 0.4 },
  dates: { ...SLIGHT, wrongDate: 0.6, otherPlace: 0.6 },
  sparse: { ...SLIGHT, lostFact: 0.7, noSurname: 0.1, sameParents: 0.3 },
} as const satisfies Record<string, Noise>;

const CONFUSIONS =
  'ph:f c:k y:i i:y ei:ai ou:u s:z ll:l er:ar on:en m:rn n:u e:c h:b l:t a:o r:n d:t v:w'
    .split(' ')
    .map((pair) => pair.split(':') as [string, string]);

export function respell(random: Random, text: string): string {
  const possible = CONFUSIONS.filter(([from]) => text.includes(from));
  return possible.length === 0 ? text : text.replace(...random.pick(possible));
}

export function shorten(random: Random, given: string): string {
  const names = given.split(' ');
  const initials = names.map((name) => `${name.charAt(0)}.`);
  return random.pick([names.slice(0, 1), names.slice(-1), initials, names.toReversed()]).join(' ');
}

export function misdate(random: Random, text: string): string {
  const date = parseDate(text);
  if (!('at' in date) || date.at.year < 20) return text;
  const { year, month, day, earliest } = date.at;
  const written = (d: number, m: number, y: number): string =>
    `${d} ${CALENDARS.gregorian.months[m - 1]!} ${y}`;

  const choices = [
    `${year + random.pick([-1, 1])}`,
    `EST ${Math.round(year / 5) * 5}`,
    `BEF ${year + random.between(1, 6)}`,
    `BET ${year - 3} AND ${year + 2}`,
  ];
  if (month !== undefined && day !== undefined) {
    const julian = dateOn('julian', earliest);
    choices.push(
      written(julian.day, julian.month, julian.year),
      written(day, month, year + random.pick([-10, -1, 1, 10])),
      day <= 12 ? written(month, day, year) : written(day - 10, month, year),
    );
  }
  return random.pick(choices);
}

export function misplace(random: Random, place: string): string {
  const parts = place.split(',').filter((part) => part.trim() !== '');
  return random
    .pick([parts.slice(0, 1), parts.slice(1), parts.toReversed()])
    .join(',')
    .trim();
}
