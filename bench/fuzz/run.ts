// npm run fuzz -- [ROUNDS] [SEED] [FILE…]: mutates sample files and reads them, until one fails.
import { readFileSync } from 'node:fs';
import { fuzzReaders } from './readers.ts';

const [rounds = '200000', seed = '1', ...files] = process.argv.slice(2);
const { read, refused } = await fuzzReaders(
  Number(rounds),
  Number(seed),
  files.map((file) => readFileSync(file)),
);
console.log(`${read} inputs were read and ${refused} refused with a typed error; none failed.`);
