import { type Profile, STANDARD_PROFILE } from '../dialects/profile.ts';
import { collapseSpaces } from '../text/fold.ts';
import type { NodeRef, Tree } from '../tree/tree.ts';

/** One NAME of a person. A part that is not given is empty, and no part repeats another. */
export interface PersonName {
  readonly node: NodeRef;
  /** A title that the profile puts ahead of the whole name. */
  readonly title: string;
  /** "Dr." */
  readonly prefix: string;
  readonly given: string;
  /** "van der" */
  readonly surnamePrefix: string;
  readonly surname: string;
  readonly suffix: string;
  readonly nickname: string;
  /** The given name that stood between the profile's markers. `callNameOf` knows the other ways. */
  readonly markedCallName: string;
}

/** The parts come from the slashes of the NAME line, or from its subtags where it has none. */
export function readName(
  tree: Tree,
  node: NodeRef,
  profile: Profile = STANDARD_PROFILE,
): PersonName {
  const [before = '', between, ...after] = tree.value(node).split('/');
  const hasParts = tree.end(node) > node + 1;
  const stated = (tag: string): string =>
    hasParts ? collapseSpaces(tree.childValue(node, tag) ?? '') : '';
  // The commas of a part separate its values and are not in the name.
  const part = (tag: string): string =>
    hasParts ? collapseSpaces(stated(tag).replaceAll(',', ' ')) : '';

  const partsWin =
    between === undefined && part('SURN') !== '' && (part('GIVN') !== '' || before.trim() === '');
  let forenames = partsWin ? part('GIVN') : collapseSpaces(before) || part('GIVN');
  const lastName = collapseSpaces(between ?? '') || part('SURN');
  const suffix = (after.length === 0 ? '' : collapseSpaces(after.join(' '))) || stated('NSFX');
  if (between === undefined && !partsWin)
    forenames = withoutEnd(withoutEnd(forenames, suffix), lastName);

  const [prefix, marked] = splitPrefix(part('NPFX'), forenames, profile);
  const [surnamePrefix, surname] = splitPrefix(part('SPFX'), lastName, profile);
  // Some programs write the surname's prefix before the first slash.
  const { given, markedCallName } = unmark(withoutEnd(marked, surnamePrefix), profile);
  return {
    node,
    title: '',
    prefix,
    given,
    surnamePrefix,
    surname,
    suffix,
    nickname: stated('NICK'),
    markedCallName,
  };
}

/** The names of a person. The first takes the person's TITL where the profile says so. */
export function readNames(tree: Tree, person: NodeRef, profile: Profile): PersonName[] {
  const names = tree.children(person, 'NAME').map((node) => readName(tree, node, profile));
  const [first] = names;
  if (first === undefined || profile.title === 'attribute') return names;

  const title = collapseSpaces(tree.childValue(person, 'TITL') ?? '');
  const part = profile.title === 'ahead' ? 'title' : profile.title;
  if (` ${fullName(first)} `.includes(` ${title} `)) return names;
  return names.with(0, { ...first, [part]: `${first[part]} ${title}`.trim() });
}

/** "Dr. Ada van Thorne II"; empty for a person without a name. */
export function fullName(name: PersonName | undefined): string {
  if (name === undefined) return '';
  const { title, prefix, given, surnamePrefix, surname, suffix } = name;
  return [title, prefix, given, surnamePrefix, surname, suffix]
    .filter((part) => part !== '')
    .join(' ');
}

/** A prefix and the text after it, so that a prefix which the text repeats is in only one of them. */
function splitPrefix(prefix: string, text: string, { namePrefixes }: Profile): [string, string] {
  if (prefix === '') return ['', text];
  const start = text.slice(0, prefix.length);
  const rest = text.slice(prefix.length);
  if (start.toLowerCase() !== prefix.toLowerCase())
    return [` ${text} `.includes(` ${prefix} `) ? '' : prefix, text];
  // "d'Arc" keeps its prefix, which no space may part from it, and "Vanessa" does not start with "van".
  if (rest !== '' && !rest.startsWith(' ')) return [/\p{L}$/u.test(prefix) ? prefix : '', text];
  return namePrefixes === 'whole' ? ['', text] : [start, rest.trim()];
}

function withoutEnd(text: string, words: string): string {
  return words !== '' && ` ${text}`.endsWith(` ${words}`)
    ? text.slice(0, -words.length).trim()
    : text;
}

/** Where one marker is absent, the word's own edge takes its place. */
function unmark(
  given: string,
  { callNameMarkers }: Profile,
): Pick<PersonName, 'given' | 'markedCallName'> {
  for (const { left, right } of callNameMarkers) {
    const found = given.indexOf(left || right);
    if (found < 0 || left + right === '') continue;
    const start = left === '' ? given.lastIndexOf(' ', found) + 1 : found + 1;
    const end = right === '' ? `${given} `.indexOf(' ', start) : given.indexOf(right, start);
    const markedCallName = given.slice(start, Math.max(start, end));
    if (!/\p{L}/u.test(markedCallName)) continue;
    return {
      given: given.slice(0, start - left.length) + markedCallName + given.slice(end + right.length),
      markedCallName,
    };
  }
  return { given, markedCallName: '' };
}
