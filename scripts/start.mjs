// `npm start`: runs the user's file, or the example if none is named.
import { fileURLToPath } from 'node:url';
import './ensure.mjs';

const example = fileURLToPath(new URL('../examples/fenwick.ged', import.meta.url));
const given = process.argv.slice(2);
const namesFile = given.some(
  (word, at) => !word.startsWith('-') && !/^--[^=]+$/.test(given[at - 1] ?? ''),
);

// npm runs scripts in the project's folder; the user's paths are relative to where they typed.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, 'run', ...(namesFile ? [] : [example]));
await import(new URL('../dist/cli/gedflow.mjs', import.meta.url).href);
