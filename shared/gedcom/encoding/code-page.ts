import type { Encoding } from './names.ts';
import { plausibility } from './plausibility.ts';
import { concPrefixLength, peek } from './raw-text.ts';
import { decodeText } from './transcode.ts';

/** The encodings that the bytes can decide between, with a head start for the common ones. */
const CANDIDATES = new Map<Encoding, number>([
  ['Windows-1252', 0.1],
  ['Windows-1251', 0.08],
  ['ANSEL', 0.06],
  ['Windows-1250', 0.05],
  ['CP437', 0.04],
  ['MacRoman', 0.04],
  ['CP850', 0.03],
  ['Windows-1253', 0.03],
  ['Windows-1255', 0.03],
  ['ISO-8859-2', 0.02],
  ['Windows-1254', 0.02],
  ['Windows-1257', 0.01],
  ['CP852', 0],
  ['CP866', 0],
  ['KOI8-R', 0],
  ['Windows-1256', 0],
]);

const SAMPLE_WORDS = 300;
const LONGEST_WORD = 40;

/** How much better another reading must look to overrule a header. A few words prove less. */
const declaredLead = (words: number): number => 0.15 + 0.6 / Math.sqrt(words);

/** A file of character tables reads badly in any encoding, and then its header is the best guide. */
const CONVINCING = 0.4;

/** The single-byte encoding in which a file's words look most like words. */
export function likeliestCodePage(bytes: Uint8Array, declared: Encoding | undefined): Encoding {
  const sample = distinctWordsBeyondAscii(bytes);
  const joined = Buffer.from(`${sample.join('\n')}\n`, 'latin1');
  let best = declared ?? 'Windows-1252';
  const scoreOf = (encoding: Encoding): number =>
    plausibility(decodeText(joined, encoding).split('\n').slice(0, -1));
  const lead =
    declared === undefined
      ? CANDIDATES.get(best)! + 0.2 / sample.length
      : declaredLead(sample.length);

  let bestScore = Math.max(scoreOf(best) + lead, CONVINCING);
  for (const [encoding, headStart] of CANDIDATES) {
    const score = scoreOf(encoding) + headStart;
    if (score > bestScore) [best, bestScore] = [encoding, score];
  }
  return best;
}

function distinctWordsBeyondAscii(bytes: Uint8Array): string[] {
  const isLetter = (byte = 0): boolean =>
    byte >= 0x80 || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a);
  const words = new Set<string>();
  for (let at = 0; at < bytes.length && words.size < SAMPLE_WORDS; at++) {
    if (bytes[at]! < 0x80) continue;
    let start = at;
    while (isLetter(bytes[start - 1])) start--;
    while (isLetter(bytes[at])) at++;
    const gap = concPrefixLength(bytes, at);
    const rest = gap === 0 ? '' : peek(bytes, at + gap, 1);
    words.add(peek(bytes, start, Math.min(at - start, LONGEST_WORD)) + rest);
  }
  return [...words];
}
