import { groupBy } from '../../group-by.ts';
import { entriesNamed, type GazetteerEntry, type NamedEntry, nameKey } from './entries.ts';

/** Borders have moved, so a town this near the middle of a county may be given as lying in it. */
const NEAR_COUNTY_KM = 50;
const NEAR_TOWN_KM = 25;
/** A city may lie beside the region that is named after it, as Baltimore and Buenos Aires do. */
const SEAT_KM = 200;
/** A famous place rivals a namesake at home only if another of the tree's places is this near. */
const SAME_CONTINENT_KM = 2000;
/** How many times larger than its namesakes a place must be to be taken for the one meant. */
const DOMINANCE = 4;
/** A country is one of the tree's own if this share of its places seems to lie there. */
const HOME_SHARE = 0.08;
/** Elsewhere, a name alone is taken to mean only a place with at least so many people. */
const FAMOUS = { town: 100_000, region: 1_000_000, country: 0 };
/** Unlisted hamlets share the names of villages, so one counts only in a county with other finds. */
const VILLAGE = { most: 5000, company: 3 };
/** A name that is only a small town's other name is more likely some hamlet or house. */
const LEAST_BY_OTHER_NAME = 20_000;

/** Words around a name that say what is there, not where it is. A "house" is named for its owner. */
const DESCRIPTIONS = new Set(
  `near nr of bei pres perto co county parish township twp kreis landkreis city castle palace abbey
   cathedral church manor schloss burg kloster chateau abbaye castelo`.split(/\s+/),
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

/** `isConfirmed`: it lies in a region or country that the place names too. */
type Finding = Guess & { readonly isConfirmed: boolean };

/**
 * Where each place probably is, as far as its names tell without doubt. A place is read from its
 * largest level down, and each level must lie within those already recognised. A name that nothing
 * confirms is looked for in the countries where the other places lie.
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
  const named = keyed.map((levels) =>
    levels.map(({ name, keys }) => ({ name, readings: keys.map((key) => entries.get(key)!) })),
  );

  const worldwide = named.map((levels) => find(levels, (all) => all));
  const atHome = homePreference(worldwide.filter((finding) => finding !== undefined));
  return worldwide.map((finding, at) => {
    const best = finding?.isConfirmed ? finding : find(named[at]!, atHome);
    return best && { entry: best.entry, level: best.level };
  });
}

/** The whole name, then the name without remarks and descriptions. Postcodes have none. */
function keysOf(level: string): string[] {
  const bare = level
    .replace(/\([^()]*\)/g, ' ')
    .split(/\s+/)
    .filter((word) => !DESCRIPTIONS.has(nameKey(word)) && !/\d/.test(word));
  const keys = new Set([nameKey(level), nameKey(bare.join(' '))]);
  return [...keys].filter((key) => /\D/.test(key) && !DESCRIPTIONS.has(key));
}

/** Chooses and weighs the entries for a level that has no recognised one above it. */
type Preference = (entries: readonly NamedEntry[]) => readonly NamedEntry[];

function homePreference(findings: readonly Finding[]): Preference {
  const countryOf = ({ area }: GazetteerEntry): string => area.slice(0, 2);
  const byCountry = groupBy(findings, ({ entry }) => countryOf(entry));
  const isHome = (entry: GazetteerEntry): boolean =>
    (byCountry.get(countryOf(entry))?.length ?? 0) >= HOME_SHARE * findings.length;
  const byArea = groupBy(findings, ({ entry }) => entry.area);
  const isLikely = ({ kind, population, area }: GazetteerEntry): boolean =>
    kind !== 'town' ||
    population >= VILLAGE.most ||
    (byArea.get(area)?.length ?? 0) >= VILLAGE.company;
  const hasCompany = (place: GazetteerEntry): boolean =>
    findings.some(
      ({ entry }) =>
        entry.name !== place.name && kilometresBetween(entry, place) <= SAME_CONTINENT_KM,
    );

  return (entries) => {
    const atHome = entries.filter((entry) => isHome(entry) && isLikely(entry));
    const abroad = entries.filter((entry) => !isHome(entry));
    // Without a namesake at home, a famous place must still stand out from its lesser ones.
    const famous = abroad.filter((entry) => entry.population >= FAMOUS[entry.kind]);
    if (atHome.length === 0) return famous.length > 0 ? abroad : [];
    return [...atHome.map((entry) => ({ ...entry, isAtHome: true })), ...famous.filter(hasCompany)];
  };
}

function find(levels: readonly Level[], prefer: Preference): Finding | undefined {
  let around: NamedEntry[] = [];
  let best: Finding | undefined;
  let isConfirmed = false;

  for (const [position, { name, readings }] of levels.toReversed().entries()) {
    const isFirst = around.length === 0;
    const fits = readings.map((entries) => (isFirst ? prefer(entries) : within(entries, around)));
    const reading = fits.findIndex((entries) => entries.length > 0);
    if (reading < 0) continue;

    const ranked = fits[reading]!.toSorted((a, b) => weightOf(b) - weightOf(a));
    const entry = likeliestOf(ranked);
    if (entry && (!isFirst || standsAlone(entry, position, reading === 0))) {
      isConfirmed ||= around.some((outer) => outer.kind !== 'town' && contains(outer, entry));
      best = { entry, level: name, isConfirmed };
    }
    // A village called England must not draw the lower levels to Arkansas.
    around = ranked.filter(
      (other) => depthOf(other) <= 2 || weightOf(other) * DOMINANCE ** 2 > weightOf(ranked[0]!),
    );
  }
  return best;
}

/** Below an unknown level, a town may well be a namesake from another continent. */
function standsAlone(entry: NamedEntry, position: number, wholeName: boolean): boolean {
  if (depthOf(entry) <= 2) return true;
  if (position > 0) return false;
  if (!entry.byOtherName) return true;
  return entry.kind === 'town' && wholeName && entry.population >= LEAST_BY_OTHER_NAME;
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
  const rival = others.find((other) => !belongsTo(first, other) && !belongsTo(other, first));
  if (rival && weightOf(rival) * DOMINANCE > weightOf(first)) return undefined;

  // "Hamburg" is a state and a city, and the city is the more exact.
  const seat = others.find((other) => other.kind === 'town' && belongsTo(first, other));
  const isSeat = first.kind === 'region' && seat && weightOf(seat) * 20 > weightOf(first);
  return isSeat ? seat : first;
}

/** Of two entries with one name. */
function belongsTo(outer: NamedEntry, inner: NamedEntry): boolean {
  const isCity = inner.kind === 'town' && !inner.byOtherName && inner.population >= FAMOUS.town;
  const isBeside = isCity && outer.kind === 'region' && kilometresBetween(outer, inner) <= SEAT_KM;
  return isBeside || contains(outer, inner);
}

function weightOf(entry: NamedEntry & { readonly isAtHome?: boolean }): number {
  const { kind, population, byOtherName, isAtHome } = entry;
  return ((population + 500) * (isAtHome ? 8 : 1)) / (byOtherName && kind === 'town' ? 10 : 1);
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
