import { formatCount } from '../text/count.ts';
import type { ReadingNotice } from '../tree/origin.ts';

/** Everything that the reader repairs or guesses, with how grave it is. */
export const NOTICE_SEVERITIES = {
  'encoding-guessed': 'warning',
  'encoding-misdeclared': 'warning',
  'mixed-encodings': 'warning',
  'undecodable-bytes': 'warning',
  'split-character': 'warning',
  'control-character': 'warning',
  'text-before-header': 'warning',
  'text-after-trailer': 'warning',
  'missing-header': 'warning',
  'repeated-header': 'warning',
  'missing-trailer': 'error',
  'misplaced-trailer': 'warning',
  'line-without-level': 'warning',
  'unreadable-record': 'error',
  'level-jump': 'warning',
  'misplaced-continuation': 'warning',
  'lower-case-tag': 'info',
  'irregular-spacing': 'info',
  'blank-line': 'info',
  'unsafe-archive-path': 'warning',
  'nameless-skipped': 'info',
  'comment-lifted': 'info',
  'baptism-as-christening': 'info',
  'place-shortened': 'info',
} as const satisfies Record<string, ReadingNotice['severity']>;

export type NoticeCode = keyof typeof NOTICE_SEVERITIES;

/** A habit of the exporting program can touch every line, and the notices travel with the tree. */
const LISTED_PER_CODE = 1000;

export class Notices {
  private readonly listed: ReadingNotice[] = [];
  private readonly tallies = new Map<NoticeCode, { count: number; lastLine: number }>();

  add(code: NoticeCode, line: number, message: string): void {
    const tally = this.tallies.get(code) ?? { count: 0, lastLine: 0 };
    this.tallies.set(code, tally);
    tally.lastLine = line;
    if (++tally.count <= LISTED_PER_CODE) {
      this.listed.push({ code, severity: NOTICE_SEVERITIES[code], line, message });
    }
  }

  /** The notices in line order, with one more for each kind that had too many to list. */
  all(): ReadingNotice[] {
    const unlisted = [...this.tallies]
      .filter(([, { count }]) => count > LISTED_PER_CODE)
      .map(([code, { count, lastLine }]) => ({
        code,
        severity: NOTICE_SEVERITIES[code],
        line: lastLine,
        message: `The same holds for ${formatCount(count - LISTED_PER_CODE)} more lines, up to this one.`,
      }));
    return [...this.listed, ...unlisted].sort((a, b) => a.line - b.line);
  }
}
