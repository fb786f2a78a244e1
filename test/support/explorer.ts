import { Workspace } from '../../portal/worker/workspace.ts';
import { Genealogy } from '../../shared/people/genealogy.ts';
import { Tree } from '../../shared/tree/tree.ts';
import { treeOf } from './trees.ts';

/**
 * Ada's parents are first cousins. Her father married twice, she has an adopted brother, and Odd
 * stands alone with markup for a name.
 */
export const PENHALES = `
  0 @I1@ INDI|1 NAME Ada /Penhale/|1 SEX F|1 _SOSA 1|1 OCCU Schoolmistress
    1 BIRT|2 DATE 9 FEB 1871|2 PLAC Truro, Cornwall|3 MAP|4 LATI N50.26|4 LONG W5.05|2 SOUR @S1@
    1 DEAT|2 DATE 1940|1 FAMC @F2@|1 FAMS @F5@|1 OBJE @M1@|1 NOTE Kept bees|2 CONT and goats
    1 ASSO @I12@|2 RELA Godfather
  0 @I2@ INDI|1 NAME Jory /Penhale/|1 SEX M|1 OCCU Miller|1 BIRT|2 DATE 1840|2 PLAC Brest
    3 MAP|4 LATI N48.39|4 LONG W4.49|1 DEAT|2 DATE 1901|1 FAMC @F3@|1 FAMS @F2@|1 FAMS @F6@
  0 @I3@ INDI|1 NAME Élise /Le Fèvre/|1 SEX F|1 CHR|2 DATE 1845|2 PLAC Zzyqx|1 DEAT|2 DATE 1880
    1 FAMC @F4@|1 FAMS @F2@|1 OBJE|2 FILE C:\\Scans\\elise.tif
  0 @I4@ INDI|1 NAME Digory /Penhale/|1 SEX M|1 DEAT Y|1 FAMC @F1@|1 FAMS @F3@
  0 @I5@ INDI|1 NAME Loveday /Penhale/|1 SEX F|1 DEAT Y|1 FAMC @F1@|1 FAMS @F4@
  0 @I6@ INDI|1 NAME Tobias /Penhale/|1 SEX M|1 BIRT|2 DATE 1780|1 DEAT Y|1 FAMS @F1@
  0 @I7@ INDI|1 NAME Hugh /Carne/|1 SEX M|1 BIRT|2 DATE 1868|1 DEAT Y|1 FAMS @F5@
  0 @I8@ INDI|1 NAME Kit /Carne/|1 BIRT|2 DATE 1899|1 DEAT Y|1 FAMC @F5@
  0 @I9@ INDI|1 NAME Mary /Adams/|1 SEX F|1 DEAT Y|1 FAMS @F6@
  0 @I10@ INDI|1 NAME Sam /Penhale/|1 SEX M|1 DEAT Y|1 FAMC @F6@
  0 @I11@ INDI|1 NAME Ben /Penhale/|1 SEX M|1 DEAT Y|1 FAMC @F2@|2 PEDI adopted
  0 @I12@ INDI|1 NAME <img src=x onerror=alert(1)> /Odd/|1 SEX M|1 DEAT Y
    1 NOTE </script><script>alert(2)</script> aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!
  0 @F1@ FAM|1 HUSB @I6@|1 CHIL @I4@|1 CHIL @I5@
  0 @F2@ FAM|1 HUSB @I2@|1 WIFE @I3@|1 MARR|2 DATE 1869|1 CHIL @I1@|1 CHIL @I11@
  0 @F3@ FAM|1 HUSB @I4@|1 CHIL @I2@
  0 @F4@ FAM|1 WIFE @I5@|1 CHIL @I3@
  0 @F5@ FAM|1 HUSB @I7@|1 WIFE @I1@|1 MARR|2 DATE 1895|1 DIV|2 DATE 1910|1 CHIL @I8@
  0 @F6@ FAM|1 HUSB @I2@|1 WIFE @I9@|1 MARR|2 DATE 1882|1 CHIL @I10@
  0 @S1@ SOUR|1 TITL Parish book|1 AUTH The vicar|1 REPO @R1@
  0 @R1@ REPO|1 NAME Record office
  0 @M1@ OBJE|1 FILE photos/ada.png|2 FORM png|2 TITL Ada at school|1 FILE talk.mp3|2 FORM mp3
  0 @M2@ OBJE|1 FILE https://example.org/far.jpg|2 FORM jpg
  0 @M3@ OBJE|1 FILE photos/ada.png|2 FORM png`.replaceAll('|', '\n');

/** What a worker call gets, for records whose lines may be parted by `|`. */
export function workspaceOf(records = PENHALES, { mediaFiles, ...viewpoint } = {}) {
  const { columns, origin } = treeOf(records.replaceAll('|', '\n'));
  const genealogy = new Genealogy(new Tree(columns, { ...origin, mediaFiles }));
  return new Workspace(genealogy, { language: 'en', display: {}, numbering: 'sosa', ...viewpoint });
}

export const idsOf = ({ tree }, nodes) => Array.from(nodes, (node) => tree.id(node)).join(' ');

export const nodesOf = ({ tree }, ids) => Uint32Array.from(ids.split(' '), (id) => tree.record(id));
