import type { CSSProperties } from 'preact';
import { TAG_GROUPS } from '../../../shared/dialects/tag-groups.ts';
import { colourRules, viewer } from './settings.ts';

const GROUPS = {
  name: ['INDI', 'NAME', 'SEX'],
  event: [...TAG_GROUPS.vitals, ...TAG_GROUPS.events, ...TAG_GROUPS.familyEvents],
  kin: ['FAM', 'FAMC', 'FAMS', 'HUSB', 'WIFE', 'CHIL', 'ASSO'],
  evidence: ['SOUR', 'REPO', 'NOTE', 'SNOTE', 'OBJE'],
};

const GROUP_OF_TAG = new Map(
  Object.entries(GROUPS).flatMap(([group, tags]) => tags.map((tag) => [tag, group])),
);

/** The attributes that colour a line or a row with this tag. */
export function colouringOf(tag: string): { 'data-group'?: string; style?: CSSProperties } {
  const { colouring } = viewer.value;
  if (colouring === 'uncoloured') return {};
  const rule = colourRules.find(({ value }) =>
    value.tags
      .toUpperCase()
      .split(/[\s,]+/)
      .includes(tag),
  );
  if (rule) return { style: { color: rule.value.ink, background: rule.value.ground } };
  return colouring === 'byGroup' ? { 'data-group': GROUP_OF_TAG.get(tag) } : {};
}
