import { associationsOf } from '../../../shared/dialects/associations.ts';
import { InputError } from '../../../shared/errors.ts';
import { compileFilter, idsNamedBy } from '../../../shared/filter/filter.ts';
import { walkFrom } from '../../../shared/kinship/walk.ts';
import type { Genealogy } from '../../../shared/people/genealogy.ts';
import type { Parentage, Person } from '../../../shared/people/person.ts';
import type { Protection, SelectionStep } from '../../../shared/results/protection.ts';
import { bareId } from '../../../shared/tree/bare-id.ts';
import {
  BUILDS_ON,
  RELATIVE_GROUPS,
  type RelativeGroup,
  type SelectOptions,
  selectsPart,
} from '../options/select.ts';
import { childrenBy, parentsBy, partnersBy, siblingsBy, type Trust } from './kin.ts';
import type { LinkCheck } from './link-check.ts';

/** How a person came into the selection. */
export interface Admission {
  readonly step: SelectionStep;
  readonly as: 'everyone' | 'start' | 'ancestors' | 'descendants' | RelativeGroup;
  /** The relative who brought them in. */
  readonly via?: Person;
}

export interface Selection {
  readonly people: readonly Person[];
  /** Nothing for someone who is not selected. */
  readonly admissionOf: (person: Person) => Admission | undefined;
  /** Those who were in until the exclusion. */
  readonly excluded: ReadonlySet<Person>;
  readonly steps: Protection['steps'];
}

const EVERYONE: Admission = { step: 'file', as: 'everyone' };

type Relatives = (person: Person) => Person[];

/** @param isAvailable Suppressed people are not, and no line is followed through them. */
export function selectPeople(
  genealogy: Genealogy,
  options: SelectOptions,
  isAvailable: (person: Person) => boolean,
  links: LinkCheck,
): Selection {
  refuseFaults(genealogy, options, links);
  const available = genealogy.people.filter(isAvailable);
  const steps: Protection['steps'] = [{ step: 'file', people: genealogy.people.length }];
  if (available.length < genealogy.people.length) {
    steps.push({ step: 'unsuppressed', people: available.length });
  }

  if (!selectsPart(options)) {
    const admissionOf = (person: Person): Admission | undefined =>
      isAvailable(person) ? EVERYONE : undefined;
    return { people: available, admissionOf, excluded: new Set(), steps };
  }

  const people = new Map<Person, Admission>();
  const admit = (person: Person, admission: Admission): void => {
    if (!people.has(person)) people.set(person, admission);
  };
  const count = (step: SelectionStep): void => {
    if (steps.at(-1)!.step === step) steps.pop();
    steps.push({ step, people: people.size });
  };

  const start = startingPeople(genealogy, options, available);
  const first: Admission = start ? { step: 'filter', as: 'start' } : EVERYONE;
  for (const person of start ?? available) admit(person, first);
  if (start) count('filter');

  for (const as of ['ancestors', 'descendants'] as const) {
    if (options[as] === undefined) continue;
    const next = lineageStep(as, options, links.isMutual);
    const walk = walkFrom(start ?? [], (person) => next(person).filter(isAvailable), options[as]);
    for (const { person, from } of walk.values())
      admit(person, { step: 'lineage', as, via: from?.person });
    count('lineage');
  }

  const core = options.relatives.length === 0 ? [] : [...people.keys()];
  const groups = new Map<RelativeGroup, Set<Person>>();
  for (const as of RELATIVE_GROUPS.filter((group) => options.relatives.includes(group))) {
    const base = BUILDS_ON[as];
    const step = base ? 'further-relatives' : 'relatives';
    const next = relativesStep(as, genealogy, options, links.isMutual);
    const group = new Set<Person>();
    for (const via of base ? (groups.get(base) ?? []) : core) {
      for (const person of next(via).filter(isAvailable)) {
        group.add(person);
        admit(person, { step, as, via });
      }
    }
    groups.set(as, group);
    count(step);
  }

  const excluded = new Set<Person>();
  if (options.exclude !== undefined) {
    const isExcluded = compileFilter(options.exclude);
    for (const person of people.keys()) if (isExcluded(person, genealogy)) excluded.add(person);
    for (const person of excluded) people.delete(person);
    count('exclusion');
  }
  return {
    people: [...people.keys()],
    admissionOf: (person) => people.get(person),
    excluded,
    steps,
  };
}

function startingPeople(
  genealogy: Genealogy,
  { people: filter, ids }: SelectOptions,
  available: readonly Person[],
): Person[] | undefined {
  if (filter === undefined && ids === undefined) return undefined;
  const matches = compileFilter(filter ?? { all: [] });
  const chosen = ids && new Set(ids.map((id) => genealogy.person(bareId(id))));
  return available.filter((person) => (chosen?.has(person) ?? true) && matches(person, genealogy));
}

/** In a male line, a daughter is still her father's descendant, but her children are not. */
function lineageStep(
  direction: 'ancestors' | 'descendants',
  { line, uncertainLineage }: SelectOptions,
  trusts: Trust,
): Relatives {
  const kinds: Parentage[] = uncertainLineage ? ['birth', 'uncertain'] : ['birth'];
  const carriesLine = (person: Person): boolean => line === 'all' || sexOrRole(person) === line;
  return direction === 'ancestors'
    ? (person) => parentsBy(person, kinds, trusts).filter(carriesLine)
    : (person) => (carriesLine(person) ? childrenBy(person, kinds, trusts) : []);
}

function sexOrRole(person: Person): 'male' | 'female' {
  if (person.sex !== 'unknown') return person.sex;
  return person.partnerIn.some(({ wife }) => wife === person) ? 'female' : 'male';
}

function relativesStep(
  group: RelativeGroup,
  genealogy: Genealogy,
  { relativeLinks }: SelectOptions,
  trusts: Trust,
): Relatives {
  const kinds: Parentage[] = ['birth', ...relativeLinks];
  if (group.endsWith('partners')) return (person) => partnersBy(person, trusts);
  if (group.endsWith('parents')) return (person) => parentsBy(person, kinds, trusts);
  if (group === 'children') return (person) => childrenBy(person, kinds, trusts);
  if (group === 'siblings') return (person) => siblingsBy(person, kinds, trusts);
  return (person) =>
    [person, ...partnersBy(person, trusts), ...person.partnerIn]
      .flatMap((record) => associationsOf(genealogy, record))
      .flatMap((association) => association.person ?? []);
}

function refuseFaults(genealogy: Genealogy, options: SelectOptions, links: LinkCheck): void {
  const { tree } = genealogy;
  const named = [options.people, options.exclude].flatMap((filter) =>
    filter === undefined ? [] : idsNamedBy(filter),
  );
  // A filter ignores case.
  const known = new Set(
    named.length > 0 ? tree.records().map((node) => tree.id(node)?.toLowerCase()) : [],
  );
  for (const [former] of tree.origin.formerIds ?? []) known.add(former.toLowerCase());
  const unknown =
    options.ids?.find((id) => !genealogy.person(bareId(id))) ??
    named.find((id) => !known.has(id.toLowerCase()));
  if (unknown !== undefined) {
    throw new InputError(
      'unknown-id',
      `The selection names the id ${unknown}, but the file has no such record.`,
    );
  }

  const [fault] = links.notices;
  if (options.strict && fault) {
    const what = fault.code === 'repeated-id' ? 'repeats a record id' : 'has a one-sided link';
    throw new InputError(
      fault.code,
      `Line ${fault.line} ${what}. Mend the file, or turn select.strict off.`,
    );
  }
}
