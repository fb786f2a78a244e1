import { anyNumberOf, type Definition } from './definition.ts';

const PLAIN_EVENTS =
  'BAPM BARM BASM BLES BURI CENS CHRA CONF CREM EMIG FCOM GRAD IMMI NATU ORDN PROB RETI WILL';
const FAMILY_EVENTS = 'ANUL CENS DIV DIVF ENGA MARB MARC MARL MARR MARS';
const TEXT_ATTRIBUTES = 'CAST DSCR EDUC IDNO NATI OCCU PROP RELI SSN TITL';

const PERSON = `RESN NAME*:personal-name SEX ${anyNumberOf(`DEAT ${PLAIN_EVENTS}`, 'person-event')}
  BIRT*:birth CHR*:birth ADOP*:adoption RESI*:person-event
  ${anyNumberOf(`EVEN ${TEXT_ATTRIBUTES}`, 'person-attribute')} NCHI*:person-count NMR*:person-count
  ${anyNumberOf('BAPL CONL ENDL', 'rite')} SLGC* FAMC*:child-link FAMS* SUBM* ASSO*
  ALIA*:person-link ANCI*:SUBM DESI*:SUBM RFN AFN &evidence &record`;

const FAMILY = `${anyNumberOf(FAMILY_EVENTS, 'family-event')} EVEN*:family-attribute
  HUSB:person-link WIFE:person-link CHIL*:person-link NCHI:count SUBM* SLGS*:rite &evidence &record`;

const ADDRESS = 'ADR1 ADR2 CITY STAE POST CTRY';
const SOURCE = 'DATA:source-data AUTH TITL ABBR PUBL TEXT NOTE* OBJE* &record';
const SUBMISSION = 'SUBM FAMF TEMP ANCE:count DESC:count ORDI RIN';
const SUBMITTER = 'NAME! &contact OBJE* LANG~ RFN RIN CHAN';

export const GEDCOM_55: Definition = {
  groups: {
    contact: 'ADDR PHON~',
    record: 'REFN* RIN CHAN',
    evidence: 'NOTE* SOUR* OBJE*',
    detail: 'TYPE DATE PLAC &contact AGNC CAUS &evidence',
    personDetail: '&detail AGE',
    familyDetail: '&detail AGE HUSB:partner-age WIFE:partner-age',
    rite: 'DATE TEMP PLAC:plain STAT:rite-status NOTE* SOUR*',
    nameParts: 'NPFX GIVN NICK SPFX SURN NSFX NOTE* SOUR*',
  },

  types: {
    file: [
      'none',
      `HEAD! TRLR! INDI*:person FAM*:family OBJE*:media REPO*:repository NOTE*:shared-note
       SOUR*:source SUBM*:submitter SUBN:submission`,
    ],
    TRLR: ['none'],

    HEAD: [
      'none',
      `SOUR!:program DEST DATE:exact-date SUBM! SUBN FILE:plain COPR GEDC! CHAR! LANG
       PLAC:place-defaults NOTE:plain`,
    ],
    GEDC: ['none', 'VERS! FORM!'],
    CHAR: ['text', 'VERS'],
    program: ['text', 'VERS NAME CORP DATA:program-data'],
    CORP: ['text', '&contact'],
    'program-data': ['text', 'DATE:exact-day COPR'],
    'place-defaults': ['none', 'FORM!'],

    person: ['none', PERSON],
    'personal-name': ['personal-name', '&nameParts'],
    SEX: ['=sex'],
    'person-event': ['flag', '&personDetail'],
    birth: ['flag', '&personDetail FAMC'],
    adoption: ['flag', '&personDetail FAMC:adoptive-family'],
    'adoptive-family': ['@FAM', 'ADOP:adopter'],
    adopter: ['=adopter'],
    'person-attribute': ['text', '&personDetail'],
    'person-count': ['integer', '&personDetail'],
    'child-link': ['@FAM', 'PEDI* NOTE*'],
    PEDI: ['=pedigree'],
    FAMC: ['@FAM'],
    FAMS: ['@FAM', 'NOTE*'],
    'person-link': ['@INDI'],
    // Editions of 5.5 differ on whether TYPE, the kind of record pointed to, is there at all.
    ASSO: ['@INDI', 'TYPE RELA! NOTE* SOUR*'],

    family: ['none', FAMILY],
    'family-event': ['flag', '&familyDetail'],
    'family-attribute': ['text', '&familyDetail'],
    'partner-age': ['none', 'AGE!'],

    media: ['none', 'FORM! TITL NOTE* BLOB! OBJE:OBJE@ &record'],
    OBJE: ['none', 'FORM! TITL FILE! NOTE*'],
    'OBJE@': ['@OBJE'],

    source: ['none', `${SOURCE} REPO`],
    'source-data': ['none', 'EVEN*:recorded-events AGNC NOTE*'],
    'recorded-events': ['text', 'DATE:period PLAC:plain'],
    SOUR: ['text', 'TEXT* NOTE*'],
    'SOUR@': ['@SOUR', 'PAGE EVEN:cited-event DATA:citation-data QUAY OBJE* NOTE*'],
    'citation-data': ['none', 'DATE TEXT*'],
    'cited-event': ['text', 'ROLE'],
    QUAY: ['=quality'],
    repository: ['none', 'NAME &contact NOTE* &record'],
    REPO: ['@REPO', 'NOTE* CALN*'],
    CALN: ['text', 'MEDI'],
    MEDI: ['=medium'],

    'shared-note': ['text', 'SOUR* &record'],
    NOTE: ['text', 'SOUR*'],
    'NOTE@': ['@NOTE', 'SOUR*'],
    submitter: ['none', SUBMITTER],
    SUBM: ['@SUBM'],
    submission: ['none', SUBMISSION],
    SUBN: ['@SUBN'],
    ORDI: ['=yesOrNo'],

    ADDR: ['text', ADDRESS],
    AGE: ['age'],
    CHAN: ['none', 'DATE!:exact-date NOTE*'],
    count: ['integer'],
    DATE: ['date'],
    'exact-date': ['exact-date', 'TIME'],
    'exact-day': ['exact-date'],
    period: ['date-period'],
    TIME: ['time'],
    REFN: ['text', 'TYPE'],
    PLAC: ['text', 'FORM SOUR* NOTE*'],
    RESN: ['=restriction'],
    rite: ['none', '&rite'],
    SLGC: ['none', '&rite FAMC!'],
    'rite-status': ['=riteStatus'],
  },

  enumerations: {
    adopter: 'HUSB WIFE BOTH',
    medium:
      'AUDIO BOOK CARD ELECTRONIC FICHE FILM MAGAZINE MANUSCRIPT MAP NEWSPAPER PHOTO TOMBSTONE VIDEO',
    pedigree: 'ADOPTED BIRTH FOSTER SEALING',
    quality: '0 1 2 3',
    restriction: 'LOCKED PRIVACY',
    riteStatus:
      'BIC CANCELED CHILD CLEARED COMPLETED DNS DNS/CAN INFANT PRE-1970 QUALIFIED STILLBORN SUBMITTED UNCLEARED',
    // 5.5 names only M and F, but every program of its time wrote U.
    sex: 'M F U',
    yesOrNo: 'YES NO',
  },
};

/** What 5.5.1 changes. */
export const GEDCOM_551: Definition = {
  groups: {
    ...GEDCOM_55.groups,
    contact: 'ADDR PHON~ EMAIL~ FAX~ WWW~',
    detail: 'TYPE DATE PLAC &contact AGNC RELI CAUS RESN &evidence',
    familyDetail: '&detail HUSB:partner-age WIFE:partner-age',
  },

  types: {
    ...GEDCOM_55.types,
    person: ['none', `${PERSON} FACT*:person-attribute`],
    'personal-name': ['personal-name', 'TYPE &nameParts FONE*:name-variant ROMN*:name-variant'],
    'name-variant': ['personal-name', 'TYPE! &nameParts'],
    'child-link': ['@FAM', 'PEDI STAT:link-status NOTE*'],
    'link-status': ['=linkStatus'],
    ASSO: ['@INDI', 'RELA! NOTE* SOUR*'],
    family: ['none', `${FAMILY} RESN RESI*:family-event`],

    media: ['none', 'FILE+:media-file NOTE* SOUR* &record'],
    'media-file': ['text', 'FORM!:media-format TITL'],
    'media-format': ['text', 'TYPE:MEDI'],
    OBJE: ['none', 'FILE+:linked-file TITL'],
    'linked-file': ['text', 'FORM!:linked-format'],
    'linked-format': ['text', 'MEDI'],

    source: ['none', `${SOURCE} REPO*`],
    SOUR: ['text', 'TEXT* OBJE* NOTE* QUAY'],
    repository: ['none', 'NAME! &contact NOTE* &record'],
    REPO: ['none', 'NOTE* CALN*'],
    'REPO@': ['@REPO', 'NOTE* CALN*'],
    NOTE: ['text'],
    'NOTE@': ['@NOTE'],
    submitter: ['none', `${SUBMITTER} NOTE*`],
    submission: ['none', `${SUBMISSION} NOTE* CHAN`],

    ADDR: ['text', `${ADDRESS} ADR3`],
    PLAC: ['text', 'FORM FONE*:place-variant ROMN*:place-variant MAP NOTE*'],
    'place-variant': ['text', 'TYPE!'],
    MAP: ['none', 'LATI! LONG!'],
    LATI: ['latitude'],
    LONG: ['longitude'],
    'rite-status': ['=riteStatus', 'DATE!:exact-day'],
  },

  enumerations: {
    ...GEDCOM_55.enumerations,
    linkStatus: 'CHALLENGED DISPROVEN PROVEN',
    restriction: 'CONFIDENTIAL LOCKED PRIVACY',
    riteStatus:
      'BIC CANCELED CHILD COMPLETED DNS DNS/CAN EXCLUDED INFANT PRE-1970 STILLBORN SUBMITTED UNCLEARED',
  },
};
