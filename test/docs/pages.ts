import { readdirSync, readFileSync } from 'node:fs';
import { ROOT } from '../support/command.ts';

export const PAGES = [
  'README.md',
  ...readdirSync(`${ROOT}/docs`)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const textOfPage = (page) => readFileSync(`${ROOT}/${page}`, 'utf8');

export function codeBlocks(page, language) {
  return [...textOfPage(page).matchAll(/^```(\w*)\n([^]*?)^```/gm)]
    .filter(([, name]) => name === language)
    .map(([, , block]) => block);
}
