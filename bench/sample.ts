import { writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { readGedcom } from '../shared/gedcom/read.ts';
import { encodeTree } from '../shared/tree/artifact.ts';
import { generatePopulation } from './population/generate.ts';
import { PRESENT } from './population/simulate.ts';
import type { Sample } from './suite.ts';

export async function writeSample(folder: string, people: number): Promise<Sample> {
  const file = (extension: string): string => resolve(folder, `people-${people}.${extension}`);
  const sample = {
    people,
    gedcomFile: file('ged'),
    artifactFile: file('bin'),
    truthFile: file('truth.json'),
    today: PRESENT,
  };
  const { bytes, duplicates } = generatePopulation(people);
  await writeFile(sample.gedcomFile, bytes);
  await writeFile(sample.artifactFile, encodeTree(readGedcom(bytes)));
  await writeFile(sample.truthFile, JSON.stringify(duplicates));
  return sample;
}
