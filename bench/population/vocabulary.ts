import type { Random } from './random.ts';

const words = (text: string): string[] => text.trim().split(/\s+/);

export const MALE_NAMES = words(`
  John William Johann Thomas James Jean George Heinrich Joseph Pierre Charles Friedrich Henry Robert
  Peter Jacob Edward Wilhelm Richard Louis Samuel Karl Michael François David Anton Daniel António
  Christian Andreas Martin Paul Nicolas Manuel Jan Matthias Francis Ludwig Walter Albert Arthur Otto
  Jacques Benjamin Hendrik Simon Philip Conrad Stephen Hugh Lorenz Étienne Isaac Gustav Edmund Jürgen
  Bernard Tobias Cornelis Kaspar Vincent Ambrose Ulrich Gaspard Barnaby Leopold Silas Wenzel Jasper`);

export const FEMALE_NAMES = words(`
  Mary Anna Elizabeth Maria Margaret Catherine Sarah Marie Jane Barbara Jeanne Johanna Susanna Alice
  Dorothea Hannah Magdalena Martha Ellen Louise Christina Emma Sophia Françoise Eva Agnes Charlotte
  Ursula Rebecca Isabel Helena Frances Caroline Gertrud Rosa Julia Clara Teresa Rachel Amélie Edith
  Regina Harriet Lucy Apollonia Beatrice Judith Inês Hedwig Lydia Geneviève Ruth Walburga Phoebe
  Cornelia Esther Mathilde Veronika Prudence Lavinia Ottilie Hester Cécile Tabitha Notburga Winifred`);

export const OCCUPATIONS = words(`
  Farmer Labourer Weaver Carpenter Smith Tailor Shoemaker Miller Baker Mason Merchant Teacher Cooper
  Butcher Sailor Clerk Innkeeper Miner Saddler Wheelwright Physician Printer Glazier Ropemaker`);

const STEMS = words(`
  Ash Berg Black Brand Brück Cald Carr Dal Dorn Eich Falk Fen Frei Gold Gran Grün Hal Hart Haw Hoch
  Holm Kirk Klein Lang Lind Mar Mill Mont Neu Nor Oak Pem Quen Rad Red Ros Sand Schön Stein Stan
  Thorn Val Wald Wein West Whit Win Wolf Yar Zell Bel Cour Duf Esk Gar Ing Jel Krum Lov Muir`);
const MIDDLES = ['', '', ...words('en er ing el a o is an ar')];
const SURNAME_ENDINGS = words(`
  son man mann ton ley er berg wick ford well ard et ier ski ov ini es stra worth ham field hardt
  bauer ling ot eau by croft ner ke`);
const TOWN_ENDINGS = words('ton bach heim ville ford dorf bury ingen court stead hausen mouth');
const COUNTRIES = words('England Germany France Netherlands Portugal Poland Scotland Austria');

/** Invented surnames, the commonest first. */
export function inventSurnames(random: Random, count: number): string[] {
  const surnames = new Set<string>();
  for (let made = 0; made < count; made++) surnames.add(inventWord(random, SURNAME_ENDINGS));
  return [...surnames];
}

/** Invented places of three levels, the largest town first. */
export function inventPlaces(random: Random, count: number): string[] {
  const regions = STEMS.map((stem) => `${stem}land, ${random.pick(COUNTRIES)}`);
  return Array.from(
    { length: count },
    () => `${inventWord(random, TOWN_ENDINGS)}, ${random.pick(regions)}`,
  );
}

function inventWord(random: Random, endings: readonly string[]): string {
  return random.pick(STEMS) + random.pick(MIDDLES) + random.pick(endings);
}
