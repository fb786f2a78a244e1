import { z } from 'zod';

export const Tag = z
  .string()
  .regex(/^[A-Z_][A-Z0-9_]*$/, 'must be a GEDCOM tag, such as BIRT or _UID');
