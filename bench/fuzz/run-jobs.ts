// npm run fuzz:jobs -- [ROUNDS] [SEED] [FILE…]: runs tangled trees with random options, until a job fails.
import { readFileSync } from 'node:fs';
import { checkJob, fuzzedJob } from './jobs.ts';

const [rounds = '1000', first = '1', ...files] = process.argv.slice(2);
const samples = files.map((file) => readFileSync(file, 'utf8'));

let refused = 0;
for (let seed = Number(first); seed < Number(first) + Number(rounds); seed++) {
  const job = fuzzedJob(seed, samples);
  const { error } = await checkJob(job).catch((cause: unknown) => {
    throw new Error(`Seed ${seed} failed, with the options ${JSON.stringify(job.options)}.`, {
      cause,
    });
  });
  if (error) refused++;
}
console.log(`Of ${rounds} jobs, ${refused} were refused with a typed error; none failed.`);
