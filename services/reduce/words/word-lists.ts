import { wordKey } from './spelling.ts';

/** The keys of the words in a list. */
export const keysOf = (words: string): ReadonlySet<string> =>
  new Set(words.trim().split(/\s+/).map(wordKey));

/** What stands in a NAME without being anyone's name. */
export const NOT_NAMES = keysOf(`
  unknown unnamed living private privat privé privado hidden withheld deceased nn fnu lnu unk unbekannt
  inconnu inconnue desconhecido name noname surname given firstname lastname none null undefined test
  baby infant child children boy girl twin son daughter dau stillborn male female man woman person wife
  husband spouse partner mother father brother sister widow family grandson granddaughter grandchild
  sohn tochter kind frau mann familie fils fille enfant filho filha mr mrs ms miss dr rev sir jr sr
  lord lady prince princess king queen duke duchess earl count countess viscount baron baroness hon capt
  master comte comtesse vicomte duc marquis graf gräfin herzog prinz prinzessin
  ii iii iv vi vii viii ix of the and or de del della di da das do dos du des la le van von der den zu
  ten ter af av al el bin ibn ben und et st mum mom dad ehefrau ehemann witwe mutter vater épouse veuve
  mère père esposa viúva`);

/** Of those, the ones that are a name after all as the first given name, or at a surname's end. */
export const ALSO_GIVEN_NAMES = keysOf('ben al del della earl duke van');
export const ALSO_SURNAMES = keysOf(`
  king queen lord duke earl prince baron master child kind mann man graf herzog prinz marquis comte duc
  le la do du das dos ben`);

/** Names that are also everyday words. Alone, they mean a person only near that person's record. */
export const EVERYDAY_WORDS = keysOf(`
  january february march april may june july august september october november december jan feb mar
  apr jun jul aug sep oct nov dec mai avril abril juli juni monday friday sunday easter summer winter
  spring autumn north south east west new old young long little small short best good black white
  brown green grey gray will bill mark grant page book index note record register census birth death
  marriage place date source link title text file image photo church chapel abbey parish hall hill
  house street road lane park field wood lake river bridge castle court town city state county post
  royal major general bishop priest pope christian english french german irish scott hope grace faith
  joy rose max art ray day case list line tree root don drew rich first`);

/** After one of these comes a surname, or the land of a title. */
export const PARTICLES = keysOf('of von van de du di da zu');

export const SAINTS = keysOf('st ste saint sainte sankt san santa santo são');

/** After one of these, as after a saint's title, a name is that of a place. */
export const PLACE_PREFIXES = keysOf(
  'port fort lake mount cape north south east west new upper lower king queen prince',
);
