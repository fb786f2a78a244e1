import { fold } from '../text/fold.ts';
import { CALENDARS } from './calendars.ts';
import type { DateDeviation } from './date.ts';
import { VOCABULARY } from './vocabulary.ts';

const BEFORE_CHRIST =
  /(?<![a-z])(b\.? ?c\.?(e\.?)?|v\. ?chr\.?|av\.? ?j\.?-?c\.?|a\.c\.?)(?![a-z])/g;
const STANDARD_EPOCH = /^(bce?|b\.c\.)$/;
/** As many as the French Republic had years. */
const NUMERALS = 'i ii iii iv v vi vii viii ix x xi xii xiii xiv'.split(' ');
/** As in `4.VII.1850`, between a day and a year. */
const MONTH_AS_NUMERAL = /(?<!\d)(\d\d?)[ ./-]{1,2}([ivx]{1,4})[ ./-]{1,2}(?=\d{4})/g;

/**
 * Rewrites a date as standard keywords, numbers and the separators `.`, `/` and `-`, one space
 * apart. Gives nothing if a word is unknown. Adds to `deviations` what it had to change.
 */
export function toKeywords(text: string, deviations: Set<DateDeviation>): string | undefined {
  if (text !== text.toUpperCase()) deviations.add('letter-case');
  if (/[À-ž]/.test(text)) deviations.add('localised');
  const prepared = fold(text)
    .replace(/@#d([a-z]+)( r)?@/g, (_, name: string, r?: string) => ` ${name}${r ? '_r' : ''} `)
    .replace(BEFORE_CHRIST, (epoch) => {
      if (!STANDARD_EPOCH.test(epoch)) deviations.add('spelling');
      return ' bce ';
    })
    .replace(/\ban ([ivx]+)\b/, (all, year: string) =>
      NUMERALS.includes(year) ? `an ${NUMERALS.indexOf(year) + 1}` : all,
    )
    .replace(MONTH_AS_NUMERAL, (all, day: string, numeral: string) => {
      const month = CALENDARS.gregorian.months[NUMERALS.indexOf(numeral)];
      if (month === undefined) return all;
      deviations.add('localised');
      return `${day} ${month.toLowerCase()} `;
    })
    .replace(/\b(\d\d[1-9]|\d{3})(?:0'?s|0er|[x_?])(?![a-z\d_?])/g, '$1#')
    .replace(/[–—]/g, '-');

  const keywords: string[] = [];
  for (const [token] of prepared.matchAll(/\p{L}[\p{L}_]*\.?|\d+#?|\S/gu)) {
    const word = VOCABULARY.get(token.replace(/\.$/, ''));
    if (word) {
      if (word.deviation) deviations.add(word.deviation);
      if (token.endsWith('.')) deviations.add('spelling');
      if (word.keyword !== '') keywords.push(word.keyword);
    } else if (token === ',') {
      deviations.add('spelling');
    } else if (/^[\d./?-]/.test(token)) {
      keywords.push(token);
    } else {
      return undefined;
    }
  }
  return keywords.join(' ');
}
