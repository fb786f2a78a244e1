import { groupBy } from '../../../shared/group-by.ts';
import type { Walk } from '../../../shared/kinship/walk.ts';
import type { Wording } from '../../../shared/language/wording.ts';
import { pointsToTable } from '../../../shared/maps/exports.ts';
import type { MapPoint } from '../../../shared/maps/map-points.ts';
import type { Person } from '../../../shared/people/person.ts';
import { collapseSpaces } from '../../../shared/text/fold.ts';
import { type Block, heading, paragraph } from '../document/document.ts';
import type { ReportFile } from '../report.ts';
import { MAP_LABELS } from './labels.ts';

const NAME = 'three-generations';

/** The root and the next two generations with their places, located or not, as a table and a text. */
export function threeGenerations(
  lineage: Walk,
  shown: ReadonlySet<Person>,
  points: readonly MapPoint[],
  wording: Wording,
): { blocks: Block[]; text: ReportFile } {
  const label = wording.labels(MAP_LABELS);
  const members = [...lineage.values()].filter(
    (one) => one.generation < 3 && shown.has(one.person),
  );
  const byPerson = groupBy(points, ({ person }) => person);
  const pointsOf = (person: Person): MapPoint[] => byPerson.get(person) ?? [];

  const rows = members.flatMap(({ person, generation }) =>
    pointsToTable(pointsOf(person), wording).rows.map((row) => [...row, generation + 1]),
  );
  const columns = [...pointsToTable([], wording).columns, 'generation'];

  const eventLine = ({ event, place }: MapPoint): string => {
    const details = [wording.date(event.date), wording.place(place.text)].filter(Boolean);
    return `    ${wording.tag(event.tag)}: ${collapseSpaces(details.join(', '))}`;
  };
  const lines = [...groupBy(members, ({ generation }) => generation)].flatMap(
    ([number, people]) => [
      '',
      label('generation', { number: number + 1 }),
      ...people.flatMap(({ person }) => [
        `  ${wording.person(person)}`,
        ...pointsOf(person).map(eventLine),
      ]),
    ],
  );

  const path = `${NAME}.txt`;
  return {
    blocks: [
      heading(label('extract'), NAME),
      paragraph({ text: path, file: path }, 'note'),
      { kind: 'table', name: NAME, title: label('extract'), columns, rows, only: 'data' },
    ],
    text: { path, content: `\ufeff${[label('extract'), ...lines].join('\n')}\n` },
  };
}
