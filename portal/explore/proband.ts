import {
  combinedNumbers,
  dAbovilleNumbers,
  sosaNumbers,
  storedNumber,
} from '../../shared/kinship/numbering.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import { homePersonOf } from '../../shared/people/home-person.ts';
import type { Person } from '../../shared/people/person.ts';
import { cached, type Workspace } from '../worker/workspace.ts';

/** The numbers that another program wrote into the file. */
const fileNumbers = cached(({ tree, people }: Genealogy) => {
  const numbers = new Map<Person, string>();
  for (const person of people) {
    // Ancestris follows the number with its generation: "1 G1".
    const number = storedNumber(tree, person)?.split(/\s+G\d+$/)[0];
    if (number !== undefined) numbers.set(person, number);
  }
  return numbers;
});

/** The user's choice, else whomever the file numbers 1 or names as its home person. */
export const probandsOf = cached((workspace: Workspace): Person[] => {
  const { genealogy, viewpoint } = workspace;
  const chosen = workspace.personAt(viewpoint.proband);
  if (chosen) return [chosen];

  const numbered = [...fileNumbers(genealogy)].filter(([, number]) => number === '1');
  if (numbered.length > 0) return numbered.map(([person]) => person);

  const person = homePersonOf(genealogy);
  return person ? [person] : [];
});

/** Each relative's number in the user's numbering. Without a proband, the file's own. */
export const numbersOf = cached((workspace: Workspace): ReadonlyMap<Person, string> => {
  const { numbering } = workspace.viewpoint;
  const [proband] = probandsOf(workspace);
  if (numbering === 'unnumbered') return new Map();
  if (proband === undefined) return fileNumbers(workspace.genealogy);
  if (numbering === 'combined') return combinedNumbers(proband);

  const places = numbering === 'sosa' ? sosaNumbers(proband) : dAbovilleNumbers(proband);
  return new Map([...places].map(([person, { number }]) => [person, String(number)]));
});
