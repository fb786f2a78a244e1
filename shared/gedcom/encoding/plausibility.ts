/** The letters beyond a to z that each language uses. A right reading mostly stays within one. */
const ALPHABETS = [
  'äöüßé', // German
  'àâçéèêëîïôùûüœÿ', // French
  'áéíóúñüàèòçï', // Spanish, Catalan
  'áâãàçéêíóôõúü', // Portuguese
  'àèéìòù', // Italian
  'åäöæøéü', // Scandinavian
  'áéíóúýþæðö', // Icelandic
  'äöõüšž', // Finnish, Estonian
  'ąćęłńóśźż', // Polish
  'áäčďéěíĺľňóôŕřšťúůýž', // Czech, Slovak
  'áéíóöőúüű', // Hungarian
  'čćđšž', // Croatian, Slovene
  'ăâîşţșț', // Romanian
  'çğıi̇öşüâ', // Turkish
  'ąčęėįšųūžāēģīķļņ', // Lithuanian, Latvian
];

const SCRIPTS = [
  /\p{sc=Latin}/u,
  /\p{sc=Cyrillic}/u,
  /\p{sc=Greek}/u,
  /\p{sc=Hebrew}/u,
  /\p{sc=Arabic}/u,
];
const VOWEL = /^[aeiouyæøœıаеиоуыэюяієαεηιουω]/;
const PUNCTUATION = /[‘’‚“”„«»–—…\u00a0]/;
const COMMON_SIGN = /[°£§©®½¼¾†•·€¿¡ºª×™]/;

/** How much a list of words looks like real text: about 1 if it does, below 0 for garble. */
export function plausibility(words: readonly string[]): number {
  const mean = words.reduce((sum, word) => sum + wordScore(word), 0) / words.length;
  return mean - 0.5 * strangeLetterShare(words);
}

function wordScore(word: string): number {
  const characters = Array.from(word);
  const letters = characters.filter((character) => /\p{L}/u.test(character));
  const scripts = SCRIPTS.filter((script) => letters.some((letter) => script.test(letter)));
  const [script] = scripts;

  if (/[\ufffd\p{Cc}]/u.test(word) || scripts.length > 1) return -2;
  if (/\p{Ll}\p{Lu}/u.test(word.replace(/^Ma?c/, '')) || /\p{Lu}{2}\p{Ll}/u.test(word)) return -1;
  if (script === SCRIPTS[0] && /(?:(?![a-z])\p{L}){4}|^(?:(?![a-z])\p{L}){2,}$/iu.test(word))
    return -1;
  // The scripts without capitals would accept any bytes of the right range, so they rank lower.
  if (script === SCRIPTS[3]) return /[ךםןףץ]./u.test(word) ? -1 : 0.9;
  if (script === SCRIPTS[4]) return /[ةى].|\p{M}/u.test(word) ? -1 : 0.6;
  if (/ς.|^[ъьы]/iu.test(word.replace(/[σΣ]/g, 'τ'))) return -1;

  const scores = characters.flatMap((character, at) =>
    character < '\x80'
      ? []
      : [characterScore(characters[at - 1] ?? '', character, characters[at + 1] ?? '')],
  );
  const mean = scores.reduce((sum, score) => sum + score, 0) / Math.max(scores.length, 1);
  return Math.min(...scores) < 0 ? Math.min(...scores) : mean;
}

function characterScore(before: string, character: string, after: string): number {
  const isInsideWord = /\p{L}/u.test(before) && /\p{L}/u.test(after);
  if (PUNCTUATION.test(character)) return isInsideWord && !/[’–—\u00a0]/.test(character) ? -1 : 0.5;
  if (COMMON_SIGN.test(character))
    return /\p{L}/u.test(after) && !/[¿¡]/.test(character) ? -1 : 0.5;
  if (!/\p{L}/u.test(character)) return -1;

  // Real words mostly alternate vowels and consonants; a wrong code page swaps the two at random.
  const neighbours = [before, after].filter((neighbour) => /\p{L}/u.test(neighbour));
  const alike = neighbours.filter((neighbour) => isVowel(neighbour) === isVowel(character));
  return neighbours.length === 0 ? 0.5 : 1 - (alike.length / neighbours.length) ** 2 * 0.8;
}

function isVowel(letter: string): boolean {
  return VOWEL.test(letter.toLowerCase().normalize('NFD'));
}

/** The share of accented Latin letters that the best-fitting language does not have. */
function strangeLetterShare(words: readonly string[]): number {
  const accented =
    words
      .join('')
      .toLowerCase()
      .match(/(?![a-zºª])\p{sc=Latin}/gu) ?? [];
  const covered = ALPHABETS.map(
    (alphabet) => accented.filter((letter) => alphabet.includes(letter)).length,
  );
  return accented.length === 0 ? 0 : 1 - Math.max(...covered) / accented.length;
}
