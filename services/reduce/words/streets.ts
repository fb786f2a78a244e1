/** The kinds of street, spelt out and cut short. */
const KINDS = ['street st', 'avenue ave', 'road rd', 'lane ln', 'drive dr', 'boulevard blvd'].map(
  (words) => words.split(' '),
);
const GERMAN_KIND = /str(?:aße|asse|\.)?(?= \d)/i;

/** The town or the flat may follow without a comma. In "12 St Mary Road", St is no kind. */
const UP_TO_KIND = new RegExp(
  String.raw`^\d\S*(?: \S+){1,4}? (?:${KINDS.flat().join('|')})\b`,
  'i',
);

/** Before a number, a shorter word is rarely a street: "Flat 3". */
const SHORTEST_STREET = 8;

/** The parts of an address that have a house number: "12 Elm Street", "Lindenstraße 4a". */
export function streetsIn(address: string): string[] {
  if (!/\d/.test(address)) return [];
  return address
    .split(/[,\n]/)
    .map((part) => UP_TO_KIND.exec(part.trim())?.[0] ?? part.trim())
    .filter((part) => {
      const words = part.split(/\s+/);
      const isNumber = (word = ''): boolean => /^\d{1,4}[a-z]?$/i.test(word);
      if (words.length >= 3) return isNumber(words[0]) || isNumber(words.at(-1));
      return isNumber(words[1]) && words[0]!.length >= SHORTEST_STREET;
    });
}

/** A street with its kind spelt out and cut short, or as it is if it names none. */
export function spellingsOf(street: string): string[] {
  if (GERMAN_KIND.test(street)) {
    return ['straße', 'str'].map((kind) => street.replace(GERMAN_KIND, kind));
  }
  const start = street.slice(0, street.lastIndexOf(' ') + 1);
  const last = street.slice(start.length).toLowerCase();
  return KINDS.find((words) => words.includes(last))?.map((kind) => start + kind) ?? [street];
}
