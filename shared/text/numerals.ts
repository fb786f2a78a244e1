/** 1 as "a", 26 as "z", 27 as "aa". */
export function letters(number: number): string {
  let text = '';
  for (let rest = number; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    text = String.fromCharCode(97 + ((rest - 1) % 26)) + text;
  }
  return text;
}

const ROMAN_DIGITS = [
  ['', 'C', 'CC', 'CCC', 'CD', 'D', 'DC', 'DCC', 'DCCC', 'CM'],
  ['', 'X', 'XX', 'XXX', 'XL', 'L', 'LX', 'LXX', 'LXXX', 'XC'],
  ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'],
] as const;

/** 14 as "XIV". */
export function roman(number: number): string {
  const digits = ROMAN_DIGITS.map(
    (names, position) => names[Math.floor(number / 10 ** (2 - position)) % 10],
  );
  return 'M'.repeat(Math.floor(number / 1000)) + digits.join('');
}
