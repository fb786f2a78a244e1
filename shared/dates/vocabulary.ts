import { type CalendarName, CALENDARS } from './calendars.ts';
import type { DateDeviation } from './date.ts';

/** What a word in a date stands for: a keyword of the standard, or nothing for a filler. */
export interface Word {
  readonly keyword: string;
  readonly deviation?: DateDeviation;
}

// Words are folded: lower case and without accents.
const ENGLISH = {
  JAN: 'january',
  FEB: 'february febr',
  MAR: 'march',
  APR: 'april',
  JUN: 'june',
  JUL: 'july',
  AUG: 'august',
  SEP: 'september sept',
  OCT: 'october',
  NOV: 'november',
  DEC: 'december',
  TSH: 'tishri tishrei',
  CSH: 'heshvan cheshvan',
  KSL: 'kislev',
  TVT: 'tevet',
  SHV: 'shevat shvat',
  ADR: 'adar',
  NSN: 'nisan nissan',
  IYR: 'iyar',
  SVN: 'sivan',
  TMZ: 'tammuz tamuz',
  ELL: 'elul',
  ABT: 'about around circa c ca cir circ approx approximately ~',
  CAL: 'calc calculated',
  EST: 'estimated say',
  BEF: 'before <',
  AFT: 'after >',
  BET: 'between btw betw',
  AND: '&',
  FROM: 'since',
  TO: 'until till',
  '': 'the of on in st nd rd th ad ce',
};

/** German, French, Portuguese, Spanish, Dutch, Italian and the Scandinavian languages. */
const LOCALISED = {
  JAN: 'januar janner jaenner janvier janv janeiro enero ene januari gennaio',
  FEB: 'februar feber fevrier fevr fev fevereiro febrero februari febbraio',
  MAR: 'marz maerz maer mrz mars marco marzo maart mrt marts',
  APR: 'avril avr abril abr aprile',
  MAY: 'mai maio mayo mei maggio maj',
  JUN: 'juni juin junho junio giugno',
  JUL: 'juli juillet juil juill julho julio luglio',
  AUG: 'aout aou agosto ago augustus augusti',
  SEP: 'septembre setembro set septiembre settembre',
  OCT: 'oktober okt octobre outubro out octubre ottobre',
  NOV: 'novembre novembro noviembre',
  DEC: 'dezember dez decembre dezembro diciembre dic dicembre desember',
  VEND: 'vendemiaire',
  BRUM: 'brumaire',
  FRIM: 'frimaire',
  NIVO: 'nivose',
  PLUV: 'pluviose',
  VENT: 'ventose',
  GERM: 'germinal',
  FLOR: 'floreal',
  PRAI: 'prairial',
  MESS: 'messidor',
  THER: 'thermidor',
  FRUC: 'fructidor',
  ABT: 'um ung etwa vers environ env cerca hacia omstreeks rond omkring',
  CAL: 'ber err berechnet errechnet calcule calculado',
  EST: 'geschatzt geschaetzt estime estimado',
  BEF: 'vor avant antes voor prima',
  AFT: 'nach apres depois apos despues na dopo efter',
  BET: 'zw zwischen entre tussen',
  AND: 'und et e y',
  FROM: 'ab seit von vom du depuis desde van',
  TO: 'bis au a ate hasta tot',
  '': 'am im le er de em o º an',
};

/** Polish, Czech, Russian and Ukrainian, whose months have another ending after a day. */
const SLAVIC = {
  JAN: 'styczen stycznia leden ledna январь января січень січня',
  FEB: 'luty lutego unor unora февраль февраля лютии лютого',
  MAR: 'marzec marca brezen brezna март марта березень березня',
  APR: 'kwiecien kwietnia duben dubna апрель апреля квітень квітня',
  MAY: 'maja kveten kvetna маи мая травень травня',
  JUN: 'czerwiec czerwca cerven cervna июнь июня червень червня',
  JUL: 'lipiec lipca cervenec cervence июль июля липень липня',
  AUG: 'sierpien sierpnia srpen srpna август августа серпень серпня',
  SEP: 'wrzesien wrzesnia zari сентябрь сентября вересень вересня',
  OCT: 'pazdziernik pazdziernika rijen rijna октябрь октября жовтень жовтня',
  // In Croatian, which is not read, listopad is October.
  NOV: 'listopad listopada listopadu ноябрь ноября листопад листопада',
  DEC: 'grudzien grudnia prosinec prosince декабрь декабря грудень грудня',
  ABT: 'ok okolo asi kolem ок около близько',
  BEF: 'przed pred до',
  AFT: 'po после після',
  '': 'roku г год года року',
};

const KEYWORDS = [
  ...Object.values(CALENDARS).flatMap((calendar) => calendar.months),
  ...'ABT CAL EST INT BEF AFT BET AND FROM TO BCE GREGORIAN JULIAN HEBREW FRENCH_R'.split(' '),
];

function entries(table: Record<string, string>, deviation: DateDeviation): [string, Word][] {
  return Object.entries(table).flatMap(([keyword, words]) =>
    words.split(' ').map((word): [string, Word] => [word, { keyword, deviation }]),
  );
}

export const VOCABULARY: ReadonlyMap<string, Word> = new Map([
  ...entries(LOCALISED, 'localised'),
  ...entries(SLAVIC, 'localised'),
  ...entries(ENGLISH, 'spelling'),
  ...KEYWORDS.map((keyword): [string, Word] => [keyword.toLowerCase(), { keyword }]),
]);

/** The keyword of each calendar in GEDCOM 7. GEDCOM 5 writes it as `@#DFRENCH R@`. */
export const CALENDAR_KEYWORDS: Readonly<Record<CalendarName, string>> = {
  gregorian: 'GREGORIAN',
  julian: 'JULIAN',
  hebrew: 'HEBREW',
  french: 'FRENCH_R',
};
