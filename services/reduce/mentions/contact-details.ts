import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';

const NUMBER_TAGS = new Set(['PHON', 'FAX', 'SSN', 'IDNO']);
const HANDLE_TAGS = new Set(['EMAIL', '_EMAIL', 'EMAI', 'UID', '_UID', 'EXID', '_FSFTID', 'AFN']);
const SITE_TAGS = new Set(['WWW', 'URL', '_URL']);
const STREET_TAGS = new Set(['ADDR', 'ADR1', 'ADR2', 'ADR3']);

/** Shorter numbers and codes occur by chance. */
export const SIGNIFICANT_DIGITS = 7;
const SIGNIFICANT_LENGTH = 8;

/** A way to reach a person or to look them up. */
export interface ContactDetail {
  readonly kind: 'number' | 'handle' | 'street';
  readonly text: string;
}

export function contactDetailsIn(tree: Tree, record: NodeRef): ContactDetail[] {
  const details: ContactDetail[] = [];
  for (let node = record + 1; node < tree.end(record); node++) {
    const tag = tree.tag(node);
    if (tag === 'SOUR' || tag === 'REPO' || tag === 'PLAC') {
      // The addresses of archives and the ids of places are nobody's own.
      node = tree.end(node) - 1;
    } else if (STREET_TAGS.has(tag)) {
      for (const text of streetsIn(tree.value(node))) details.push({ kind: 'street', text });
    } else if (NUMBER_TAGS.has(tag) || HANDLE_TAGS.has(tag) || SITE_TAGS.has(tag)) {
      const text = tree
        .value(node)
        .trim()
        .replace(/^(https?:\/\/)?(www\.)?/i, '');
      const isNumber = NUMBER_TAGS.has(tag) && text.replace(/\D/g, '').length >= SIGNIFICANT_DIGITS;
      if (isNumber) details.push({ kind: 'number', text });
      else if (isCode(text)) details.push({ kind: 'handle', text });
    }
  }
  return details;
}

/** The parts of an address that have a house number: "12 Elm Street", "Lindenstraße 4a". */
export function streetsIn(address: string): string[] {
  if (!/\d/.test(address)) return [];
  return address
    .split(/[,\n]/)
    .map((part) => part.trim())
    .filter((part) => {
      const words = part.split(/\s+/);
      const isNumber = (word = ''): boolean => /^\d{1,4}[a-z]?$/i.test(word);
      if (words.length >= 3) return isNumber(words[0]) || isNumber(words.at(-1));
      return isNumber(words[1]) && words[0]!.length >= SIGNIFICANT_LENGTH;
    });
}

/** Not "unknown" or "ex-directory". */
function isCode(text: string): boolean {
  return text.length >= SIGNIFICANT_LENGTH && /[\d@/]|\.\w/.test(text);
}
