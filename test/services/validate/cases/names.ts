import { sketch } from '../../../support/families.ts';
import { named, several } from '../support.ts';

const names = (raises, passes) => ({
  raises: raises.map((name) => named(name)),
  passes: passes.map((name) => named(name)),
});
const crowd = (name, sex = 'M') =>
  several(10, (at) => `0 @P${at}@ INDI|1 NAME ${name}|1 SEX ${sex}`);
const wife = (surname, ...more) =>
  sketch(
    { H: 'M|1 NAME Tom /Lee/', W: 'F|1 NAME Ada /Lee/', P: `M|1 NAME Sam /${surname}/` },
    'H+W',
    ...more,
  );

export const NAMES = {
  'missing-surname': names(['Ada', 'Ada /N.N./'], ['/Thorne/']),
  'missing-given-name': names(['/Thorne/', '? /Thorne/'], ['Ada']),
  'one-letter-name': names(['A /Thorne/', 'Ada /T/'], ['A. /Thorne/', '明 /王/']),
  'question-mark-name': names(['? /Thorne/', 'Ada /?/'], ['Ada? /Thorne/']),
  'comma-in-surname': names(['Ada /Thorne, Thorn/'], ['Ada, Ida /Thorne/']),
  'surname-in-capitals': names(['Ada /THORNE/', 'Ada /GROß/'], ['ADA /McADAM/', '明 /王/']),
  'initial-without-dot': names(['Ada M /Thorne/'], ['Ada M. /Thorne/', 'Henry V /Thorne/']),
  'dot-without-space': names(['A.M. /Thorne/'], ['A. M. /St.John/']),
  'title-in-name': {
    raises: [named('Dr. Ada /Thorne/'), named('Tom /Thorne Jr./'), named('Tom /Thorne III/')],
    passes: [
      named('Dr. Ada /Thorne/', '|2 NPFX Dr.'),
      named('Tom /Thorne/ Jr.'),
      named('Drew /Thorne/'),
      named('Mr /Thorne/'),
    ],
  },
  'unwanted-text-in-name': {
    raises: [
      named('Ada #2 /Thorne/'),
      { records: named('Ada /Thorne OR Lee/'), limits: { fragments: [' or '] } },
      { records: named('A-d]a /Thorne/'), limits: { characters: '-]^', fromSecond: true } },
    ],
    passes: [
      named('Ada "Addie" /O’Thorne-Lee/'),
      { records: named('Ada #2 /Thorne/'), limits: { fromSecond: true } },
      { records: named('Ada #2 /Thorne/'), options: { normalise: { stripFromGivenNames: '#' } } },
    ],
  },
  'shared-surname': {
    raises: [wife('Lee')],
    passes: [wife('Lee').replace('Ada /Lee/', 'Ada /Leigh/')],
  },
  'married-name-as-birth-name': {
    raises: [wife('Thorne', 'P+_>W'), wife('Thorne')],
    passes: [wife('Lee', 'P+_>W')],
  },
  'rare-surname-spelling': {
    raises: ['Thonre', 'Thorrne', 'Tharne'].map(
      (surname) => `${crowd('Tom /Thorne/')}|${named(`Ada /${surname}/`)}`,
    ),
    passes: ['Thornea', 'Horne', 'Tharna'].map(
      (surname) => `${crowd('Tom /Thorne/')}|${named(`Ada /${surname}/`)}`,
    ),
  },
  'sex-against-given-name': {
    raises: [`${crowd('Tom /Lee/')}|${named('Tom Ash /Lee/', '|1 SEX F')}`],
    passes: [`${crowd('Tom /Lee/')}|${named('Ada Tom /Lee/', '|1 SEX F')}`],
  },
  'call-name-mismatch': {
    raises: ['Lene', 'Ida Helene'].map((name) => named('Ida Helene /Roth/', `|2 _RUFNAME ${name}`)),
    passes: [named('Ida Helene /Roth/', '|2 _RUFNAME Helene')],
  },
};
