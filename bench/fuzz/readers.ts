import assert from 'node:assert';
import { gzipSync } from 'node:zlib';
import { readUpload } from '../../shared/archive/upload.ts';
import { writeZip } from '../../shared/archive/zip-writer.ts';
import { intervalOf } from '../../shared/dates/interval.ts';
import { parseDate } from '../../shared/dates/parse.ts';
import { standardDateText } from '../../shared/dates/standard-text.ts';
import { InputError } from '../../shared/errors.ts';
import { encodeText } from '../../shared/gedcom/encoding/transcode.ts';
import { readGedcom } from '../../shared/gedcom/read.ts';
import { writeGedcom } from '../../shared/gedcom/write.ts';
import { generatePopulation } from '../population/generate.ts';
import { Random } from '../population/random.ts';
import { mutate } from './mutate.ts';

const DATES = [
  'BET 9 FEB 1721/22 AND @#DJULIAN@ 1750',
  'INT 4 JUL 1850 (x)',
  'c. 4.7.1850',
  '1850s',
  'HEBREW 1 ADS 5600',
];

/** Feeds mutated files, archives and dates to the readers. Throws at the first that ends in anything but a result or an `InputError`. */
export async function fuzzReaders(
  rounds: number,
  seed: number,
  moreSamples: readonly Uint8Array[] = [],
): Promise<{ read: number; refused: number }> {
  const random = new Random(seed);
  const samples = [...ownSamples(seed), ...moreSamples];
  let refused = 0;

  for (let round = 0; round < rounds; round++) {
    const date = mutate(random, Buffer.from(random.pick(DATES))).toString();
    const file = mutate(random, random.pick(samples));
    try {
      checkDate(date);
      await checkFile(file);
    } catch (error) {
      if (error instanceof InputError) refused++;
      else
        throw new Error(
          `Round ${round} of seed ${seed} failed, with the date ${JSON.stringify(date)}.`,
          { cause: error },
        );
    }
  }
  return { read: rounds - refused, refused };
}

function ownSamples(seed: number): Uint8Array[] {
  const { bytes } = generatePopulation(8, seed);
  const text = Buffer.from(bytes)
    .toString()
    .replace('0 TRLR', '0 @N1@ NOTE Zoë Dvořák\n1 CONC ová\n0 TRLR');
  return [
    ...(['UTF-8', 'UTF-16LE', 'ANSEL', 'Windows-1250'] as const).map((encoding) =>
      encodeText(text, encoding),
    ),
    Buffer.from(text.replace('5.5.1', '7.0')),
    gzipSync(bytes),
    writeZip([
      { path: 'gedcom.ged', content: bytes },
      { path: 'media/a.jpg', content: Buffer.from('photo') },
    ]),
  ];
}

function checkDate(text: string): void {
  const date = parseDate(text);
  const interval = intervalOf(date, 2);
  assert(interval === undefined || interval.earliest <= interval.latest, 'A date has no days.');
  const respelled = parseDate(standardDateText(date, '5.5.1').value);
  assert(
    (intervalOf(respelled) === undefined) === (interval === undefined),
    'Respelling changed whether a date can be read.',
  );
}

async function checkFile(file: Uint8Array): Promise<void> {
  const { tree, media } = await readUpload(file);
  for (const entry of media) await entry.read();
  const written = Buffer.from(writeGedcom(tree));
  assert.strictEqual(Buffer.from(writeGedcom(readGedcom(written))).toString(), written.toString());
}
