import { entriesNamed, type GazetteerEntry, type NamedEntry, nameKey } from './entries.ts';

/** Borders have moved, so a town this near the middle of a county may be given as lying in it. */
const NEAR_COUNTY_KM = 50;
const NEAR_TOWN_KM = 25;
/** How many times larger than its namesakes a place must be to be taken for the one meant. */
const DOMINANCE = 4;
/** A bare name that is only a small town's other name is more likely some hamlet or house. */
const WELL_KNOWN_POPULATION = 20_000;

/** Words around a name that say what is there, not where it is. */
const DESCRIPTIONS = new Set(
  `near nr of bei pres perto co county parish township twp kreis landkreis city castle palace abbey
   cathedral church house manor schloss burg kloster chateau abbaye castelo`.split(/\s+/),
);

export interface Guess {
  /** It may be only the town, region or country around the place. */
  readonly entry: GazetteerEntry;
  /** The smallest level that was recognised, as the tree writes it. */
  readonly level: string;
}

interface Level {
  readonly name: string;
  /** The entries under each of its keys. */
  readonly readings: readonly NamedEntry[][];
}

/**
 * Where each place probably is, as far as its names tell without doubt. A place is read from its
 * largest level down, and each level must lie within those already recognised.
 *
 * @param places The levels of each place, smallest first.
 */
export function guessPlaces(
  gazetteer: string,
  places: readonly (readonly string[])[],
): (Guess | undefined)[] {
  const keyed = places.map((levels) =>
    levels.map((name) => ({ name, keys: keysOf(name) })).filter(({ keys }) => keys.length > 0),
  );
  const entries = entriesNamed(gazetteer, new Set(keyed.flat().flatMap(({ keys }) => keys)));
  return keyed.map((levels) =>
    guessPlace(
      levels
        .toReversed()
        .map(({ name, keys }) => ({ name, readings: keys.map((key) => entries.get(key)!) })),
    ),
  );
}

/** The whole name, then the name without remarks and descriptions. Postcodes have none. */
function keysOf(level: string): string[] {
  const bare = level
    .replace(/\([^()]*\)/g, ' ')
    .split(/\s+/)
    .filter((word) => !DESCRIPTIONS.has(nameKey(word)) && !/\d/.test(word));
  return [...new Set([nameKey(level), nameKey(bare.join(' '))])].filter((key) => /\D/.test(key));
}

/** @param levels Largest first. */
function guessPlace(levels: readonly Level[]): Guess | undefined {
  let candidates: NamedEntry[] = [];
  let best: Guess | undefined;

  for (const [position, { name, readings }] of levels.entries()) {
    const around = candidates;
    const fits = readings.map((entries) => (around.length > 0 ? within(entries, around) : entries));
    const reading = fits.findIndex((entries) => entries.length > 0);
    if (reading < 0) continue;

    const ranked = fits[reading]!.toSorted((a, b) => weightOf(b) - weightOf(a));
    // A village called England must not draw the lower levels to Arkansas.
    candidates = ranked.filter(
      (entry) => depthOf(entry) <= 2 || weightOf(entry) * DOMINANCE ** 2 > weightOf(ranked[0]!),
    );
    const likeliest = likeliestOf(ranked);
    if (likeliest && (around.length > 0 || standsAlone(likeliest, position, reading === 0))) {
      best = { entry: likeliest, level: name };
    }
  }
  return best;
}

/** Below an unknown level, a town may well be a namesake from another continent. */
function standsAlone(entry: NamedEntry, position: number, wholeName: boolean): boolean {
  if (depthOf(entry) <= 2) return true;
  if (position > 0) return false;
  if (!entry.byOtherName) return true;
  return entry.kind === 'town' && wholeName && entry.population >= WELL_KNOWN_POPULATION;
}

function within(entries: readonly NamedEntry[], around: readonly NamedEntry[]): NamedEntry[] {
  const inside = entries.filter((entry) => around.some((outer) => contains(outer, entry)));
  if (inside.length > 0) return inside;
  return entries.filter((entry) =>
    around.some((outer) => depthOf(outer) > 2 && isNeighbour(outer, entry)),
  );
}

function contains(outer: GazetteerEntry, inner: GazetteerEntry): boolean {
  if (outer.kind !== 'town') return inner.area.startsWith(outer.area);
  return inner.kind === 'town' && kilometresBetween(outer, inner) <= NEAR_TOWN_KM;
}

function isNeighbour(outer: GazetteerEntry, inner: GazetteerEntry): boolean {
  return inner.kind === 'town' && kilometresBetween(outer, inner) <= NEAR_COUNTY_KM;
}

function likeliestOf([first, ...others]: readonly NamedEntry[]): NamedEntry | undefined {
  if (!first) return undefined;
  const rival = others.find((other) => !contains(first, other) && !contains(other, first));
  if (rival && weightOf(rival) * DOMINANCE > weightOf(first)) return undefined;

  // "Hamburg" is a state and a city, and the city is the more exact.
  const seat = others.find((other) => other.kind === 'town' && contains(first, other));
  const isSeat = first.kind === 'region' && seat && weightOf(seat) * 20 > weightOf(first);
  return isSeat ? seat : first;
}

function weightOf({ kind, population, byOtherName }: NamedEntry): number {
  return (population + 500) / (byOtherName && kind === 'town' ? 10 : 1);
}

/** 1 for a country, 2 for a state, 3 for a county, 4 for a town. */
function depthOf({ kind, area }: GazetteerEntry): number {
  return kind === 'town' ? 4 : area.split('.').length - 1;
}

/** Flat-earth distance, which is close enough between neighbours. */
function kilometresBetween(a: GazetteerEntry, b: GazetteerEntry): number {
  const east = (a.longitude - b.longitude) * Math.cos((a.latitude * Math.PI) / 180);
  return Math.hypot(a.latitude - b.latitude, east) * 111.2;
}
