import { ruleReference } from '../../services/validate/reference.ts';
import { commandReference } from './commands.ts';
import { optionsReference } from './options.ts';

/** The pages of the manual that are made from the code. */
export const GENERATED_PAGES: Readonly<Record<string, () => string>> = {
  'docs/command-line.md': commandReference,
  'docs/options-reference.md': optionsReference,
  'docs/rules.md': ruleReference,
};
