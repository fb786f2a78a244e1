// The package ships no types.
declare module 'talisman/phonetics/german/cologne.js' {
  export default function cologne(word: string): string;
}

declare module 'talisman/phonetics/soundex.js' {
  const soundex: { (word: string): string; refined(word: string): string };
  export default soundex;
}
