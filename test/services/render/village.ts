import { genealogyOf } from '../../support/trees.ts';

/** Three generations of an invented village, with a little of everything that a book prints. */
export const VILLAGE = `
  0 @I1@ INDI
  1 NAME Veit /Lindauer/
  1 SEX M
  1 OCCU cooper
  2 DATE 3 MAY 1820
  2 PLAC Eschau
  1 RELI Lutheran
  1 BIRT
  2 DATE 3 FEB 1791
  2 PLAC Eschau, Baden
  2 SOUR @S1@
  3 PAGE p. 12
  1 CHR
  2 DATE 5 FEB 1791
  2 ASSO @I8@
  3 RELA GODP
  1 DEAT
  2 DATE 11 SEP 1860
  2 PLAC Eschau, Baden
  2 CAUS Dropsy
  1 NOTE @N1@
  1 CHAN
  2 DATE 1 JUN 2026
  0 @I2@ INDI
  1 NAME Ida Lene /Rohrbach/
  2 _RUFNAME Lene
  1 NAME Ida /Rorbach/
  1 SEX F
  1 CHR
  2 DATE 21 JUL 1794
  2 PLAC Talheim (Neckar), Baden
  1 BURI
  2 DATE 2 MAR 1851
  2 PLAC Eschau, Baden
  0 @I3@ INDI
  1 NAME Jakob /Lindauer/
  1 SEX M
  1 BIRT
  2 DATE 9 MAR 1817
  2 PLAC Eschau, Baden
  1 DEAT
  2 DATE 1870
  2 PLAC Metz
  2 CAUS gefallen, shot
  0 @I4@ INDI
  1 NAME Lene /Lindauer/
  1 SEX F
  1 BIRT
  2 DATE 30 OCT 1819
  1 DEAT
  2 DATE 4 JAN 1820
  0 @I5@ INDI
  1 NAME Jost /Lindauer/
  1 SEX M
  1 BIRT
  2 DATE 1760
  1 EMIG
  2 DATE 1801
  0 @I6@ INDI
  1 NAME Eva /Amrein/
  1 SEX F
  0 @I7@ INDI
  1 NAME Rosa /Meier-Ott/
  1 SEX F
  0 @I8@ INDI
  1 NAME Kaspar /Mayer/
  1 SEX M
  1 OCCU miller
  0 @I9@ INDI
  1 NAME Finn /Ward/
  1 FAMC @F1@
  2 PEDI adopted
  0 @F1@ FAM
  1 HUSB @I1@
  1 WIFE @I2@
  1 CHIL @I4@
  1 CHIL @VOID@
  1 CHIL @I3@
  1 CHIL @I9@
  1 MARR
  2 DATE 14 MAY 1816
  2 PLAC Eschau, Baden
  0 @F2@ FAM
  1 HUSB @I5@
  1 WIFE @I6@
  1 CHIL @I1@
  0 @F3@ FAM
  1 HUSB @I3@
  1 WIFE @I7@
  1 _STAT Partners
  0 @S1@ SOUR
  1 TITL Parish register
  1 AUTH The pastor
  1 REPO @R1@
  1 NOTE @N1@
  0 @S2@ SOUR
  1 TITL Never cited
  0 @R1@ REPO
  1 NAME State archive
  0 @N1@ NOTE Kept <b>bees</b>.<script>alert(1)</script>
  1 CONT See https://example.org/bees.
  1 SOUR @S1@`;

export const village = genealogyOf(VILLAGE);
