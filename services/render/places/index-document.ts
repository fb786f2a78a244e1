import { addToGroup } from '../../../shared/group-by.ts';
import { intervalOf } from '../../../shared/dates/interval.ts';
import type { Wording } from '../../../shared/language/wording.ts';
import { GAZETTEER_CREDIT } from '../../../shared/maps/gazetteer/entries.ts';
import type { IndexedPlace, PlaceUse } from '../../../shared/maps/place-index.ts';
import type { PlaceTable } from '../../../shared/maps/place-table.ts';
import type { Person } from '../../../shared/people/person.ts';
import { type Axis, formatDegrees } from '../../../shared/places/coordinates.ts';
import { placeForm } from '../../../shared/places/levels.ts';
import {
  type Block,
  type Chapter,
  type Document,
  heading,
  type ListItem,
  paragraph,
} from '../document/document.ts';
import { type Inline, joined, linked, styled, type Target } from '../document/inline.ts';
import { guideWords } from '../document/paginate.ts';
import type { ReportContext } from '../report.ts';
import { PLACE_LABELS } from './labels.ts';
import { locatePlaces, sourceText } from './locate.ts';
import { govIdOf, referenceTable } from './reference-table.ts';
import type { IndexOptions } from './reports.ts';

const LINES_PER_PAGE = 1500;
const MOST_ON_FRONT = 12;

interface Stay {
  readonly place: IndexedPlace;
  readonly use: PlaceUse;
}

export async function placeIndex(context: ReportContext, options: IndexOptions): Promise<Document> {
  const { places, table } = await locatePlaces(context);
  return new PlaceIndex(context, options, places, table).document();
}

class PlaceIndex {
  private readonly wording: Wording;
  private readonly form: readonly string[];
  private readonly places: IndexedPlace[];
  private readonly stays = new Map<Person, Stay[]>();
  private readonly targets = new Map<IndexedPlace | Person, Target>();

  constructor(
    { genealogy, wording }: ReportContext,
    private readonly options: IndexOptions,
    places: readonly IndexedPlace[],
    private readonly table: PlaceTable,
  ) {
    this.wording = wording;
    this.form = placeForm(genealogy.tree, genealogy.options) ?? [];
    this.places = wording.collation.sorted(places, (place) => this.nameOf(place));
    for (const place of options.events ? this.places : []) {
      for (const use of place.uses) {
        for (const person of use.people) addToGroup(this.stays, person, { place, use });
      }
    }
  }

  document(): Document {
    const { wording, places, stays } = this;
    const label = wording.labels(PLACE_LABELS);
    const people = wording.collation.sorted(stays.keys(), ({ name }) => wording.name(name));
    const chapters = [
      ...this.series('place', label('title'), places, {
        lines: ({ uses }) => 3 + (this.options.events ? uses.length : 0),
        name: (place) => this.nameOf(place),
        blocks: (page) => page.flatMap((place) => this.placeBlocks(place)),
      }),
      ...this.series('person', label('people'), people, {
        lines: (person) => stays.get(person)!.length,
        name: ({ name }) => wording.name(name),
        blocks: (page) => [{ kind: 'list', items: page.map((person) => this.personItem(person)) }],
      }),
    ];

    return {
      kind: 'document',
      title: label('title'),
      subtitles: [label('count', { count: places.length })],
      blocks: this.front(),
      chapters,
      searchPrompt: label('search'),
      search: () => places.map((place) => ({ text: this.nameOf(place), to: this.targetOf(place) })),
    };
  }

  /** Pages of about equal length. Each item gets its anchor here. */
  private series<Item extends IndexedPlace | Person>(
    id: string,
    title: string,
    items: readonly Item[],
    how: { lines(item: Item): number; name(item: Item): string; blocks(page: Item[]): Block[] },
  ): Chapter[] {
    const pages: Item[][] = [];
    let lines = Infinity;
    for (const [position, item] of items.entries()) {
      if (lines >= LINES_PER_PAGE) {
        pages.push([]);
        lines = 0;
      }
      pages.at(-1)!.push(item);
      lines += how.lines(item);
      this.targets.set(item, {
        chapter: `${id}-list-${pages.length}`,
        anchor: `${id}-${position + 1}`,
      });
    }
    const firstWord = (item: Item): string => how.name(item).split(',', 1).join('');
    return pages.map((page, position) => ({
      id: `${id}-list-${position + 1}`,
      title: guideWords(firstWord(page[0]!), firstWord(page.at(-1)!)),
      series: title,
      blocks: () => how.blocks(page),
    }));
  }

  private front(): Block[] {
    const { wording, places } = this;
    const label = wording.labels(PLACE_LABELS);
    const busiest = places
      .toSorted((a, b) => b.uses.length - a.uses.length)
      .slice(0, MOST_ON_FRONT);
    const table = {
      kind: 'table',
      name: 'busiest',
      title: label('busiest'),
      columns: [label('place'), label('events')],
      rows: busiest.map((place) => [
        linked(this.nameOf(place), this.targetOf(place)),
        place.uses.length,
      ]),
      only: 'pages',
    } as const;
    const hasGuess = places.some(({ position }) => position?.source === 'guess');
    return [
      ...(busiest.length > 0 ? [heading(table.title), table] : []),
      referenceTable({ name: 'places', title: label('title') }, places, this.table, wording),
      ...(hasGuess ? [paragraph(label('guessNote', { source: GAZETTEER_CREDIT }), 'note')] : []),
    ];
  }

  private placeBlocks(place: IndexedPlace): Block[] {
    const { wording, form } = this;
    const label = wording.labels(PLACE_LABELS);
    const { levels, position, uses } = place;
    const names = form.length === levels.length ? form : [];
    const degrees = (axis: Axis): string => formatDegrees(Number(position![axis].toFixed(4)), axis);
    const facts = [
      ...names.map((name, level) => [name, levels[level]]),
      position
        ? [sourceText(position, wording), `${degrees('latitude')} ${degrees('longitude')}`]
        : [],
      ['GOV', govIdOf(place, this.table)],
      [label('events'), wording.number(uses.length)],
    ].flatMap(([name, value]) => (value ? [[`${name!} `, styled('strong', value)]] : []));
    const items = inDateOrder(this.options.events ? uses : [], (use) => use).map((use) => {
      const people = use.people.map((one) => linked(wording.person(one), this.targetOf(one)));
      return { text: [this.eventText(use), ' ', joined(people, ' & ')] };
    });
    return [
      heading(this.nameOf(place), this.targetOf(place).anchor, 3),
      { ...paragraph(joined(facts, ' · '), 'note'), keepWithNext: items.length > 0 },
      { kind: 'list', items },
    ];
  }

  private personItem(person: Person): ListItem {
    const { wording } = this;
    const stations = inDateOrder(this.stays.get(person)!, ({ use }) => use).map(
      ({ place, use }) => {
        const partners = use.people
          .filter((other) => other !== person)
          .map((other) => [' (', linked(wording.name(other.name), this.targetOf(other)), ')']);
        return [this.eventText(use, partners), ' ', linked(place.name, this.targetOf(place))];
      },
    );
    const name = styled('strong', wording.person(person));
    return { anchor: this.targetOf(person).anchor, text: [name, ' ', joined(stations, '; ')] };
  }

  private eventText({ event }: PlaceUse, partners: Inline = ''): Inline {
    const text = `${this.wording.tag(event.tag)} ${this.wording.date(event.date)}`.trim();
    return styled('muted', [text, partners, ':']);
  }

  private nameOf({ text, levels }: IndexedPlace): string {
    if (this.options.order === 'smallest-first') return this.wording.place(text);
    return levels.filter(Boolean).reverse().join(', ');
  }

  private targetOf(item: IndexedPlace | Person): Target {
    return this.targets.get(item)!;
  }
}

function inDateOrder<Item>(items: readonly Item[], useOf: (item: Item) => PlaceUse): Item[] {
  const dayOf = (item: Item): number => {
    const { earliest = Infinity, latest = Infinity } = intervalOf(useOf(item).event.date) ?? {};
    return [earliest, latest].find(Number.isFinite) ?? Number.MAX_SAFE_INTEGER;
  };
  return items
    .map((item) => ({ item, day: dayOf(item) }))
    .sort((a, b) => a.day - b.day)
    .map(({ item }) => item);
}
