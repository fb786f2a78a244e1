// What only an installed package needs beside the build and its type declarations.
import { writeFile } from 'node:fs/promises';
import { z } from 'zod';
import { optionsJsonSchema } from '../pipeline/options.ts';
import { Decisions } from '../shared/decisions/decisions.ts';

const SCHEMAS = {
  options: optionsJsonSchema(),
  decisions: z.toJSONSchema(Decisions, { io: 'input' }),
};

for (const [name, schema] of Object.entries(SCHEMAS)) {
  await writeFile(`dist/${name}.schema.json`, JSON.stringify(schema, undefined, 2));
}
