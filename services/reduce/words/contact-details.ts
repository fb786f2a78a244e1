import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { ByTag, tagsMeaning } from '../by-tag.ts';
import { streetsIn } from './streets.ts';

/** The addresses of archives and the ids of places, which are `foreign`, are nobody's own. */
type LineKind = ContactDetail['kind'] | 'postcode' | 'foreign';

const LINE_KINDS = new Map<string, LineKind>([
  ...tagsMeaning('number', 'PHON FAX SSN IDNO'),
  ...tagsMeaning('handle', 'EMAIL _EMAIL EMAI UID _UID EXID _FSFTID AFN WWW URL _URL'),
  ...tagsMeaning('postcode', 'POST'),
  ...tagsMeaning('street', 'ADDR ADR1 ADR2 ADR3'),
  ...tagsMeaning('foreign', 'SOUR REPO PLAC'),
]);

/** Shorter numbers and codes occur by chance. */
export const SIGNIFICANT_DIGITS = 7;
const SIGNIFICANT_LENGTH = 8;
const POSTCODE_OF_A_STREET = /^(?:[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z][A-Z\d]|\d{4} ?[A-Z]{2})$/i;

/** The front page of one of these is nobody's, and sources name them all the time. */
const PUBLIC_SITE =
  /^(?:ancestry|familysearch|myheritage|findmypast|findagrave|geneanet|geni|wikitree|rootsweb|facebook|google)(?:\.[a-z]{2,3}){1,2}\/?$/i;

/** A way to reach a person or to look them up. */
export interface ContactDetail {
  readonly kind: 'number' | 'handle' | 'street';
  readonly text: string;
}

export class ContactDetails {
  private readonly kinds: ByTag<LineKind | undefined>;

  /** @param publicTags The lines that the owner publishes even of protected people. */
  constructor(
    private readonly tree: Tree,
    publicTags: readonly string[],
  ) {
    this.kinds = new ByTag(tree, (tag) =>
      publicTags.includes(tag) ? undefined : LINE_KINDS.get(tag),
    );
  }

  /** The details in some records, each with its record. */
  in(records: readonly NodeRef[]): (ContactDetail & { readonly record: NodeRef })[] {
    const { tree } = this;
    const lines: NodeRef[] = [];
    records.forEach((record) => {
      for (let node = record + 1; node < tree.end(record); node++) {
        const kind = this.kinds.of(node);
        if (kind === 'foreign') node = tree.end(node) - 1;
        else if (kind) lines.push(node);
      }
    });
    return lines.flatMap((line) =>
      detailsIn(tree.value(line), this.kinds.of(line)!).map((detail) => ({
        ...detail,
        record: tree.recordOf(line),
      })),
    );
  }
}

function detailsIn(value: string, kind: LineKind): ContactDetail[] {
  if (kind === 'street') return streetsIn(value).map((text) => ({ kind, text }));
  const text = value.trim().replace(/^(https?:\/\/)?(www\.)?/i, '');
  // One with letters, as in Britain, Canada or the Netherlands, is that of a few houses.
  if (kind === 'postcode') return POSTCODE_OF_A_STREET.test(text) ? [{ kind: 'street', text }] : [];
  if (kind === 'number' && text.replace(/\D/g, '').length >= SIGNIFICANT_DIGITS) {
    return [{ kind, text }];
  }
  return isCode(text) ? [{ kind: 'handle', text }] : [];
}

/** Not "unknown" or "ex-directory". */
function isCode(text: string): boolean {
  return text.length >= SIGNIFICANT_LENGTH && /[\d@/]|\.\w/.test(text) && !PUBLIC_SITE.test(text);
}
