import { TAG_GROUPS } from '../../../shared/dialects/tag-groups.ts';
import type { Field } from './role-options.ts';

const ofTags = (field: Field, tags: readonly string[]): [string, Field][] =>
  tags.map((tag) => [tag, field]);

/** The field that prints each standard fact. Later lines win. */
export const FIELD_OF_TAG = new Map([
  ...ofTags('events', [...TAG_GROUPS.events, ...TAG_GROUPS.familyEvents]),
  ...ofTags('attributes', TAG_GROUPS.attributes),
  ...ofTags('ordinances', TAG_GROUPS.ordinances),
  ...ofTags('identifiers', ['AFN', 'RFN', 'REFN', 'RIN']),
  ...ofTags('birth', ['BIRT']),
  ...ofTags('baptism', ['CHR', 'BAPM']),
  ...ofTags('death', ['DEAT']),
  ...ofTags('burial', ['BURI', 'CREM']),
  ...ofTags('union', ['MARR']),
  ...ofTags('divorce', ['DIV']),
  ...ofTags('title', ['TITL']),
  ...ofTags('occupation', ['OCCU']),
  ...ofTags('education', ['EDUC']),
  ...ofTags('religion', ['RELI']),
  ...ofTags('residence', ['RESI']),
]);
