const tags = (list: string): readonly string[] => list.split(' ');

/** The standard facts of people and families, by the names that selectors and profiles use. */
export const TAG_GROUPS = {
  vitals: tags('BIRT CHR DEAT BURI MARR DIV'),
  attributes: tags(
    'CAST DSCR EDUC FACT IDNO NATI NCHI NMR OCCU PROP RELI RESI SSN TITL AFN RFN REFN RIN',
  ),
  events: tags(
    'ADOP BAPM BARM BASM BLES CENS CHRA CONF CREM EMIG EVEN FCOM GRAD IMMI NATU ORDN PROB RETI WILL',
  ),
  familyEvents: tags('ANUL CENS DIVF ENGA EVEN FACT MARB MARC MARL MARS RESI NCHI REFN RIN'),
  ordinances: tags('BAPL CONL ENDL INIL SLGC SLGS'),
} as const;

const GROUPS_BY_NAME = new Map(Object.entries(TAG_GROUPS));

/** The tags that a word stands for: those of a group, or itself. */
export function tagsNamed(word: string): readonly string[] {
  return GROUPS_BY_NAME.get(word) ?? [word];
}
