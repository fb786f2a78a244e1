import type { Structure } from '../../../shared/tree/structure.ts';
import { partition } from './lines.ts';

const FORMAT_TAGS = ['GEDC', 'CHAR', 'VERS', 'FORM'];

/** The header's lines without those that declare version and encoding, but with all else below these. */
export function withoutDeclarations(head: Structure): Structure[] {
  const rescued = (line: Structure): Structure[] => {
    const [declarations, others] = partition(line, ...FORMAT_TAGS);
    return [...others, ...declarations.flatMap(rescued)];
  };
  const [declarations, others] = partition(head, 'GEDC', 'CHAR');
  return [...others, ...declarations.flatMap(rescued)];
}
