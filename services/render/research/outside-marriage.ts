import type { Person } from '../../../shared/people/person.ts';
import { foldedWords } from '../../../shared/text/fold.ts';
import type { Document } from '../document/document.ts';
import type { ReportContext } from '../report.ts';
import { OUTSIDE_MARRIAGE_LABELS, RESEARCH_LABELS } from './labels.ts';
import { peopleList } from './people-list.ts';
import type { OutsideMarriageOptions } from './reports.ts';

type Reason = 'noFather' | 'placeholder' | 'mothersSurname';

export function outsideMarriageDocument(
  { genealogy, wording }: ReportContext,
  options: OutsideMarriageOptions,
): Document {
  const label = wording.labels(OUTSIDE_MARRIAGE_LABELS);
  const column = wording.labels(RESEARCH_LABELS);
  const rows = genealogy.people.flatMap((person) => {
    const reason = reasonFor(person, options);
    if (reason === undefined) return [];
    const parents = [person.mother, person.father].map((one) => one && wording.person(one));
    return { person, cells: [...parents, label(reason)] };
  });
  const columns = [column('mother'), column('father'), column('reason')];
  return peopleList(
    { name: 'children', title: label('title'), note: label('note'), columns, rows },
    wording,
  );
}

function reasonFor(
  child: Person,
  { placeholders, withoutParents }: OutsideMarriageOptions,
): Reason | undefined {
  const { father, mother } = child;
  if (!father) {
    const isChild = child.childIn.some(({ toWife }) => toWife === 'birth');
    return isChild || withoutParents ? 'noFather' : undefined;
  }

  const fits = (wanted: string | undefined, actual = ''): boolean =>
    wanted === undefined || comparable(wanted) === comparable(actual);
  const { name } = father;
  if (
    placeholders.some((one) => fits(one.surname, name?.surname) && fits(one.given, name?.given))
  ) {
    return 'placeholder';
  }

  const [own, hers, his] = [child, mother, father].map((one) => comparable(one?.name?.surname));
  return own !== '' && own === hers && own !== his ? 'mothersSurname' : undefined;
}

/** "N.N." and "n. n." are alike. */
function comparable(name = ''): string {
  return foldedWords(name).join('');
}
