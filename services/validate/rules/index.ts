import type { Rule } from '../rule.ts';
import { DATE_LIST_RULES } from './lists/dates.ts';
import { MARKER_RULES } from './lists/markers.ts';
import { NAME_FORM_RULES } from './names/form.ts';
import { NAME_USAGE_RULES } from './names/usage.ts';
import { ASSOCIATE_RULES } from './plausibility/associates.ts';
import { IMPOSSIBLE_LINEAGE_RULES } from './plausibility/impossible-lineage.ts';
import { KINSHIP_RULES } from './plausibility/kinship.ts';
import { LIFE_ORDER_RULES } from './plausibility/life-order.ts';
import { LIFETIME_RULES } from './plausibility/lifetime.ts';
import { MARRIAGE_RULES } from './plausibility/marriage.ts';
import { NAMESAKE_RULES } from './plausibility/namesakes.ts';
import { PARENTHOOD_RULES } from './plausibility/parenthood.ts';
import { SIBLING_RULES } from './plausibility/siblings.ts';
import { YEAR_RULES } from './plausibility/years.ts';
import { MEDIA_RULES } from './resources/media.ts';
import { PLACE_RULES } from './resources/places.ts';
import { FACT_RULES } from './structure/facts.ts';
import { FAMILY_RULES } from './structure/families.ts';
import { LINK_RULES } from './structure/links.ts';
import { RECORD_RULES } from './structure/records.ts';
import { DATE_SYNTAX_RULES } from './syntax/dates.ts';
import { POINTER_RULES } from './syntax/pointers.ts';
import { READING_RULES } from './syntax/reading.ts';
import { TAG_RULES } from './syntax/tags.ts';
import { VALUE_RULES } from './syntax/values.ts';

export const CATEGORIES = [
  'syntax',
  'plausibility',
  'structure',
  'names',
  'resources',
  'lists',
] as const;

export type Category = (typeof CATEGORIES)[number];

const BY_CATEGORY: Readonly<Record<Category, readonly Rule[]>> = {
  syntax: [...READING_RULES, ...POINTER_RULES, ...TAG_RULES, ...VALUE_RULES, ...DATE_SYNTAX_RULES],
  plausibility: [
    ...LIFE_ORDER_RULES,
    ...LIFETIME_RULES,
    ...MARRIAGE_RULES,
    ...PARENTHOOD_RULES,
    ...SIBLING_RULES,
    ...NAMESAKE_RULES,
    ...IMPOSSIBLE_LINEAGE_RULES,
    ...KINSHIP_RULES,
    ...ASSOCIATE_RULES,
    ...YEAR_RULES,
  ],
  structure: [...LINK_RULES, ...FAMILY_RULES, ...FACT_RULES, ...RECORD_RULES],
  names: [...NAME_FORM_RULES, ...NAME_USAGE_RULES],
  resources: [...PLACE_RULES, ...MEDIA_RULES],
  lists: [...DATE_LIST_RULES, ...MARKER_RULES],
};

export interface ListedRule extends Rule {
  readonly category: Category;
}

/** Every rule, in the order of the reference. Nothing here needs Node, so the portal can load it. */
export const RULES: readonly ListedRule[] = CATEGORIES.flatMap((category) =>
  BY_CATEGORY[category].map((rule) => ({ ...rule, category })),
);
