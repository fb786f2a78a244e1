import { anyNumberOf, type Definition } from './definition.ts';

const PLAIN_EVENTS =
  'BAPM BARM BASM BLES BURI CENS CHRA CONF CREM DEAT EMIG FCOM GRAD IMMI NATU ORDN PROB RETI WILL';
const FAMILY_EVENTS = 'ANUL DIV DIVF ENGA MARB MARC MARL MARR MARS';
const TEXT_ATTRIBUTES = 'CAST DSCR EDUC NATI OCCU PROP RELI RESI SSN TITL';
const EVENTS = `ADOP BIRT CHR ${PLAIN_EVENTS} ${FAMILY_EVENTS}`;

export const GEDCOM_7: Definition = {
  groups: {
    notes: 'NOTE* SNOTE*',
    contact: 'ADDR PHON* EMAIL* FAX* WWW*',
    record: 'REFN* UID* EXID* CHAN CREA',
    evidence: '&notes SOUR* OBJE*',
    detail: 'DATE PLAC &contact AGNC RELI CAUS RESN SDATE:DATE ASSO* &evidence UID*',
    personDetail: '&detail AGE',
    familyDetail: '&detail HUSB:partner-age WIFE:partner-age',
    rite: 'DATE TEMP PLAC STAT:rite-status &notes SOUR*',
    nameParts: 'NPFX* GIVN* NICK* SPFX* SURN* NSFX*',
  },

  types: {
    file: [
      'none',
      `HEAD! TRLR! INDI*:person FAM*:family OBJE*:media REPO*:repository SNOTE*:shared-note
       SOUR*:source SUBM*:submitter`,
    ],
    TRLR: ['none'],

    HEAD: [
      'none',
      'GEDC! SCHMA SOUR:program DEST DATE:exact-date SUBM COPR LANG PLAC:place-defaults NOTE SNOTE',
    ],
    GEDC: ['none', 'VERS!'],
    SCHMA: ['none', 'TAG*'],
    TAG: ['tag-definition'],
    program: ['text', 'VERS NAME CORP DATA:program-data'],
    CORP: ['text', '&contact'],
    'program-data': ['text', 'DATE:exact-date COPR'],
    'place-defaults': ['none', 'FORM!'],

    person: [
      'none',
      `RESN NAME*:personal-name SEX ${anyNumberOf(PLAIN_EVENTS, 'person-event')}
       BIRT*:birth CHR*:birth ADOP*:adoption ${anyNumberOf(TEXT_ATTRIBUTES, 'person-attribute')}
       ${anyNumberOf('EVEN FACT IDNO', 'typed-person-fact')} NCHI*:person-count NMR*:person-count
       NO* ${anyNumberOf('BAPL CONL ENDL INIL', 'rite')} SLGC* FAMC*:child-link FAMS* SUBM* ASSO*
       ALIA*:person-link ANCI*:SUBM DESI*:SUBM &evidence &record`,
    ],
    'personal-name': [
      'personal-name',
      'TYPE:name-type &nameParts TRAN*:name-translation &notes SOUR*',
    ],
    'name-type': ['=nameType', 'PHRASE'],
    'name-translation': ['personal-name', 'LANG! &nameParts'],
    SEX: ['=sex'],
    'person-event': ['flag', 'TYPE &personDetail'],
    birth: ['flag', 'TYPE &personDetail FAMC'],
    adoption: ['flag', 'TYPE &personDetail FAMC:adoptive-family'],
    'adoptive-family': ['@FAM', 'ADOP:adopter'],
    adopter: ['=adopter', 'PHRASE'],
    'person-attribute': ['text', 'TYPE &personDetail'],
    'typed-person-fact': ['text', 'TYPE! &personDetail'],
    'person-count': ['integer', 'TYPE &personDetail'],
    'child-link': ['@FAM', 'PEDI STAT:link-status &notes'],
    PEDI: ['=pedigree', 'PHRASE'],
    'link-status': ['=linkStatus', 'PHRASE'],
    FAMC: ['@FAM'],
    FAMS: ['@FAM', '&notes'],
    'person-link': ['@INDI', 'PHRASE'],

    family: [
      'none',
      `RESN ${anyNumberOf(`CENS ${FAMILY_EVENTS}`, 'family-event')} RESI*:family-attribute
       EVEN*:typed-family-fact FACT*:typed-family-fact NCHI*:family-count NO* SLGS*:rite
       HUSB:person-link WIFE:person-link CHIL*:person-link ASSO* SUBM* &evidence &record`,
    ],
    'family-event': ['flag', 'TYPE &familyDetail'],
    'family-attribute': ['text', 'TYPE &familyDetail'],
    'typed-family-fact': ['text', 'TYPE! &familyDetail'],
    'family-count': ['integer', 'TYPE &familyDetail'],
    'partner-age': ['none', 'AGE!'],

    media: ['none', 'RESN FILE+ &notes SOUR* &record'],
    FILE: ['file-path', 'FORM!:file-format TITL TRAN*:file-translation'],
    'file-format': ['media-type', 'MEDI'],
    'file-translation': ['file-path', 'FORM!:file-format'],
    MEDI: ['=medium', 'PHRASE'],
    OBJE: ['@OBJE', 'CROP TITL'],
    CROP: ['none', 'TOP:pixels LEFT:pixels HEIGHT:pixels WIDTH:pixels'],
    pixels: ['integer'],

    source: ['none', 'DATA:source-data AUTH TITL ABBR PUBL TEXT REPO* &notes OBJE* &record'],
    'source-data': ['none', 'EVEN*:recorded-events AGNC &notes'],
    'recorded-events': ['=fact,', 'DATE:period PLAC'],
    TEXT: ['text', 'MIME LANG'],
    SOUR: ['@SOUR', 'PAGE DATA:citation-data EVEN:cited-event QUAY OBJE* &notes'],
    'citation-data': ['none', 'DATE TEXT*'],
    'cited-event': ['=fact', 'PHRASE ROLE'],
    QUAY: ['=quality'],
    repository: ['none', 'NAME! &contact &notes &record'],
    REPO: ['@REPO', '&notes CALN*'],
    CALN: ['text', 'MEDI'],

    'shared-note': ['text', 'MIME LANG TRAN*:TEXT SOUR* &record'],
    NOTE: ['text', 'MIME LANG TRAN*:TEXT SOUR*'],
    SNOTE: ['@SNOTE'],
    submitter: ['none', 'NAME! &contact OBJE* LANG* &notes &record'],
    SUBM: ['@SUBM'],

    ADDR: ['text', 'ADR1 ADR2 ADR3 CITY STAE POST CTRY'],
    AGE: ['age', 'PHRASE'],
    ASSO: ['@INDI', 'PHRASE ROLE! &notes SOUR*'],
    ROLE: ['=role', 'PHRASE'],
    CHAN: ['none', 'DATE!:exact-date &notes'],
    CREA: ['none', 'DATE!:exact-date'],
    DATE: ['date', 'TIME PHRASE'],
    'exact-date': ['exact-date', 'TIME'],
    period: ['date-period', 'PHRASE'],
    TIME: ['time'],
    REFN: ['text', 'TYPE'],
    EXID: ['text', 'TYPE'],
    LANG: ['language'],
    MIME: ['media-type'],
    NO: ['=event', 'DATE:period &notes SOUR*'],
    PLAC: ['text', 'FORM LANG TRAN*:place-translation MAP EXID* &notes'],
    'place-translation': ['text', 'LANG!'],
    MAP: ['none', 'LATI! LONG!'],
    LATI: ['latitude'],
    LONG: ['longitude'],
    RESN: ['=restriction,'],
    rite: ['none', '&rite'],
    SLGC: ['none', '&rite FAMC!'],
    'rite-status': ['=riteStatus', 'DATE!:exact-date'],
  },

  enumerations: {
    adopter: 'HUSB WIFE BOTH',
    event: EVENTS,
    fact: `${EVENTS} ${TEXT_ATTRIBUTES} EVEN FACT IDNO NCHI NMR`,
    linkStatus: 'CHALLENGED DISPROVEN PROVEN',
    medium:
      'AUDIO BOOK CARD ELECTRONIC FICHE FILM MAGAZINE MANUSCRIPT MAP NEWSPAPER PHOTO TOMBSTONE VIDEO OTHER',
    nameType: 'AKA BIRTH IMMIGRANT MAIDEN MARRIED PROFESSIONAL OTHER',
    pedigree: 'ADOPTED BIRTH FOSTER SEALING OTHER',
    quality: '0 1 2 3',
    restriction: 'CONFIDENTIAL LOCKED PRIVACY',
    riteStatus:
      'BIC CANCELED CHILD COMPLETED DNS DNS_CAN EXCLUDED INFANT PRE_1970 STILLBORN SUBMITTED UNCLEARED',
    role: 'CHIL CLERGY FATH FRIEND GODP HUSB MOTH MULTIPLE NGHBR OFFICIATOR PARENT SPOU WIFE WITN OTHER',
    sex: 'M F X U',
  },
};
