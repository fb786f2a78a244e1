import { InputError } from '../../shared/errors.ts';
import { parseJsonFile } from '../../shared/options/json-file.ts';
import { attempt } from './attempt.ts';
import { chooseFile } from './files.ts';
import { defineText, fill } from './text.ts';

const text = defineText({
  notJson: [
    '{name} is not a JSON file.',
    '{name} ist keine JSON-Datei.',
    '{name} n’est pas un fichier JSON.',
    '{name} não é um ficheiro JSON.',
  ],
});

/** Asks for a JSON file and reads it. Gives nothing if the user cancels. */
export async function chooseJson(): Promise<unknown> {
  const file = await chooseFile('.json');
  if (file === undefined) return undefined;
  const bytes = new Uint8Array(await file.arrayBuffer());
  const content = attempt(() => parseJsonFile(bytes, file.name));
  if (content !== undefined) return content;
  throw new InputError('invalid-json', fill(text.notJson, { name: file.name }));
}
