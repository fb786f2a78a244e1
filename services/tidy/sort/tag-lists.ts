const tags = (list: string): string[] => list.split(/\s+/);

export const PERSON_TAGS = tags(`SEX BIRT CHR BAPM CHRA CONF FCOM DEAT BURI CREM RELI EDUC OCCU TITL
  ADDR RESI EVEN FACT NOTE SNOTE SOUR OBJE ASSO ADOP NATI NATU EMIG IMMI CENS REFN RIN CAST DSCR PROP
  PROB WILL GRAD RETI ALIA BLES ORDN SSN IDNO NCHI NMR SUBM ANCI DESI BARM BASM BAPL CONL ENDL SLGC
  INIL EXID NO UID _UID`);

export const FAMILY_TAGS = tags(`ENGA MARB MARR ANUL DIVF DIV RESI EVEN FACT NOTE SNOTE SOUR OBJE
  ASSO CENS REFN RIN ADDR MARC MARL MARS NCHI SUBM SLGS EXID NO UID _UID`);

/** What comes before and after the configurable lists. */
export const FIXED_TAGS = {
  INDI: { head: tags('RESN NAME'), tail: tags('FAMC FAMS CREA CHAN') },
  FAM: { head: tags('RESN HUSB WIFE CHIL'), tail: tags('CREA CHAN') },
};

/** These belong to the address before them. */
export const CONTACT_TAGS = tags('PHON EMAIL EMAI FAX WWW URL');

export const SOURCE_TAGS = tags('TITL ABBR AUTH PUBL TEXT DATA REPO NOTE SNOTE OBJE REFN RIN');

export const LOCATION_TAGS = tags(`NAME TYPE _LOC _FSTAE _FCTRY _FPOST _POST _GOV MAP _MAIDENHEAD
  _DMGD _AIDN NOTE SNOTE SOUR OBJE EVEN`);

export const EVENT_SUBTAGS = tags('TYPE DATE SDATE PLAC _LOC CAUS NOTE SNOTE SOUR');

export const NAME_SUBTAGS = tags('GIVN SURN NICK NPFX SPFX NSFX');

/** Tags whose order says something else than a date, such as which name is preferred. */
export const UNDATED_TAGS: ReadonlySet<string> = new Set(
  tags(`ADDR AFN ALIA ANCI ASSO CHAN CHIL DESI FAMC FAMS HUSB NAME NCHI NOTE SNOTE OBJE REFN REPO RESN
    RFN RIN SEX SOUR WIFE`),
);

export function hasFixedPlace(tag: string): boolean {
  const fixed = Object.values(FIXED_TAGS).flatMap(({ head, tail }) => [...head, ...tail]);
  return fixed.includes(tag) || CONTACT_TAGS.includes(tag);
}
