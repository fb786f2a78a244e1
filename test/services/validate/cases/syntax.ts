import { named, person } from '../support.ts';

const v7 = (records) => ({ records, version: '7.0' });
const note = (records, version?) => ({ records, version, severity: 'info' });
const indi = (lines) => `0 @I1@ INDI|${lines}`;
const born = (date) => person(`BIRT ${date}`);

export const SYNTAX = {
  'dangling-pointer': { raises: [indi('1 FAMC @F1@')], passes: [v7(indi('1 FAMC @VOID@'))] },
  'wrong-pointer-target': {
    raises: [indi('1 FAMC @I1@')],
    passes: [indi('1 FAMC @F1@|0 @F1@ FAM')],
  },
  'pointer-expected': {
    raises: [indi('1 ALIA Polly'), v7(indi('1 SOUR A letter'))],
    passes: [indi('1 SOUR A letter')],
  },
  'unexpected-pointer': {
    raises: [indi('1 OCCU @I1@'), v7(indi('1 NOTE @N1@|0 @N1@ SNOTE x'))],
    passes: [indi('1 NOTE @N1@|0 @N1@ NOTE x')],
  },
  'duplicate-id': { raises: ['0 @X1@ INDI|0 @X1@ FAM'], passes: ['0 @X1@ INDI|0 @x1@ INDI'] },
  'invalid-id': {
    raises: ['0 INDI', `0 @${'I'.repeat(21)}@ INDI`, v7('0 @i-1@ INDI'), v7('0 @VOID@ INDI')],
    passes: ['0 @i-1@ INDI', v7('0 INDI')],
  },
  'unknown-tag': { raises: [indi('1 HEAL poor')], passes: [indi('1 _HEAL poor|2 HEAL very')] },
  'misplaced-tag': {
    raises: [indi('1 MARR'), indi('1 BIRT|2 QUAY 2')],
    passes: [indi('1 BIRT|2 SOUR x|3 QUAY 2')],
  },
  'tag-of-other-version': {
    raises: [indi('1 UID 1'), { records: indi('1 FACT x'), version: '5.5' }, v7(indi('1 RIN 1'))],
    passes: [v7(indi('1 UID 1'))],
  },
  'custom-tag': { raises: [indi('1 _UID 1|2 _MORE 1')], passes: [indi('1 RIN 1')] },
  'repeated-tag': {
    raises: [indi('1 SEX M|1 SEX F'), indi('1 RESI|2 PHON 1|2 PHON 2|2 PHON 3|2 PHON 4')],
    passes: [
      indi('1 RESI|2 PHON 1|2 PHON 2|2 PHON 3'),
      indi('1 BIRT|2 DATE 1850|1 DEAT|2 DATE 1900'),
    ],
  },
  'missing-tag': {
    raises: [indi('1 ASSO @I1@'), '0 @R1@ REPO', v7(indi('1 EVEN Feast'))],
    passes: [indi('1 ASSO @I1@|2 RELA Friend')],
  },
  'incomplete-header': {
    raises: ['1 SOUR X'],
    passes: ['1 SOUR X|1 SUBM @U1@|0 @U1@ SUBM|1 NAME Ada', v7(indi('1 SEX F'))],
  },
  'missing-type': {
    raises: [indi('1 EVEN'), indi('1 IDNO 4')],
    passes: [indi('1 EVEN|2 TYPE Feast')],
  },
  'invalid-value': {
    raises: [
      indi('1 SEX W'),
      v7(indi('1 SEX m')),
      indi('1 DEAT|2 AGE 42'),
      indi('1 NCHI many'),
      named('Ada /Thorne'),
      indi('1 CHAN|2 DATE ABT 2020'),
      indi('1 BIRT|2 PLAC Here|3 MAP|4 LATI N91|4 LONG E1'),
      v7(indi('1 RESN LOCKED, SECRET')),
      v7(indi('1 NO DEAT|2 DATE 1900')),
    ],
    passes: [
      indi('1 SEX m'),
      v7(indi('1 SEX _OTHER')),
      indi('1 DEAT|2 AGE <1y 3m'),
      v7(indi('1 RESN LOCKED, PRIVACY')),
    ],
  },
  'unexpected-value': { raises: ['0 @S1@ SOUR Parish book'], passes: ['0 @N1@ NOTE Parish book'] },
  'event-with-text': {
    raises: [indi('1 BIRT at sea'), '0 @F1@ FAM|1 DIV N'],
    passes: [indi('1 DEAT Y'), indi('1 DEAT')],
  },
  'empty-value': {
    raises: [indi('1 SEX'), indi('1 OCCU|2 PLAC Leeds'), indi('1 BIRT|2 DATE')],
    passes: [
      indi('1 BIRT'),
      v7(indi('1 BIRT|2 DATE|3 PHRASE in spring')),
      indi('1 RESI|2 ADDR|3 CITY Leeds'),
    ],
  },
  'impossible-date': {
    raises: [born('30 FEB 1850'), born('29 FEB 1700')],
    passes: [born('@#DJULIAN@ 29 FEB 1700')],
  },
  'invalid-date': {
    raises: [born('4 APR'), born('in the war')],
    passes: [born('(in the war)'), born('4.7.1850')],
  },
  'non-standard-date': {
    raises: [
      { records: born('4/7/1850'), limits: { accept: ['dotted'] } },
      note(born('vor 1850')),
      note(born('4 MRZ 1850')),
      note(born('4 Jul 1850'), '7.0'),
      note(born('@#DJULIAN@ 1700'), '7.0'),
    ],
    passes: [
      born('4 Jul 1850'),
      { records: born('4.7.1850'), limits: { accept: ['dotted'] } },
      { records: born('BET 1815/1816 AND 1820/1825'), limits: { accept: ['year-span'] } },
      { records: born('ZW 1850 UND 1855'), limits: { accept: ['localised'] } },
    ],
  },
  'reversed-date-range': {
    raises: [
      born('BET 1860 AND 1850'),
      { records: born('FROM 1850 TO 29 JUN 1850'), limits: { padFirst: 'middle' } },
      { records: born('BET 16 MAY 1850 AND MAY 1850'), limits: { padSecond: 'middle' } },
    ],
    passes: [
      born('BET MAY 1850 AND 1850'),
      { records: born('FROM 1850 TO 30 JUN 1850'), limits: { padFirst: 'middle' } },
    ],
  },
};
