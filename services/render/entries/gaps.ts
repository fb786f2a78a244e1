import { counted } from '../../../shared/text/count.ts';
import type { ReportContext } from '../report.ts';
import type { ContentOptions } from './options.ts';

interface Gaps {
  readonly hasEntries: boolean;
  readonly missingMedia: ReadonlySet<string>;
  /** The kinds of text whose HTML was printed as it stands. */
  readonly unformatted: ReadonlySet<string>;
}

/** Tells the owner what a book or list lacks. */
export function warnOfGaps(
  { genealogy, media, audience, warn }: ReportContext,
  options: ContentOptions,
  { hasEntries, missingMedia, unformatted }: Gaps,
): void {
  const examples = (all: readonly string[]): string =>
    all.slice(0, 20).join(', ') + (all.length > 20 ? ', …' : '');
  if (!hasEntries && genealogy.people.length > 0) {
    warn('There are no entries: everyone is protected, or left out by the selection.');
  }
  if (unformatted.size > 0) {
    const kinds = JSON.stringify([...unformatted].sort());
    warn(
      `Some texts hold HTML, which is printed as it stands. To apply it, set text.formatting to ${kinds}.`,
    );
  }
  if (missingMedia.size > 0) {
    const advice =
      media.paths.length > 0
        ? `: ${examples([...missingMedia])}`
        : '. Upload a GEDZIP or zip archive to show them';
    warn(`${counted(missingMedia.size, 'media file')} did not come with the tree${advice}.`);
  }
  const restricted = audience === 'private' ? genealogy.tree.nodesTagged('RESN').length : 0;
  if (restricted > 0)
    warn(
      `${counted(restricted, 'RESN mark')} had no effect; omit.restricted leaves out what they mark.`,
    );
  const single = options.warnOfSingleParents
    ? genealogy.families.filter(({ partners }) => partners.length < 2)
    : [];
  if (single.length > 0) {
    const families = counted(single.length, 'family has', 'families have');
    warn(`${families} fewer than two parents: ${examples(single.map(({ id }) => id))}.`);
  }
}
