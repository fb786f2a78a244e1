import type { Rule } from '../rule.ts';
import { eventOrderRules } from './event-order.ts';
import { invalidDate } from './invalid-date.ts';
import { danglingPointer, duplicateId, oneSidedLink } from './links.ts';

export const RULES: readonly Rule[] = [
  danglingPointer,
  duplicateId,
  oneSidedLink,
  invalidDate,
  ...eventOrderRules,
];
