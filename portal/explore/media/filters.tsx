import type { VNode } from 'preact';
import { common } from '../../app/common-text.ts';
import {
  choice,
  defineSettings,
  freeText,
  type Setting,
  type Settings,
  toggle,
} from '../../app/settings.ts';
import { Checkbox, SelectField } from '../../design/fields.tsx';
import type { Exploration } from '../exploration.ts';
import type { FacetValue, MediaQuery } from './calls.ts';
import { text } from './text.ts';
import { type Facet, FACETS, type Side, TRAIT_PAIRS } from './traits.ts';

const SIDES = TRAIT_PAIRS.flat();

const FILTERS = {
  text: freeText(),
  event: freeText(),
  record: freeText(),
  folder: freeText(),
  type: freeText(),
  ...(Object.fromEntries(SIDES.map((side) => [side, toggle(true)])) as Record<
    Side,
    Setting<boolean>
  >),
};

export const ORDERS = ['byTitle', 'byFile', 'byFolder', 'byUses'] as const;

const ARRANGEMENT = { order: choice(...ORDERS), showsFilters: toggle(false) };

export interface MediaSettings {
  readonly filters: Settings<typeof FILTERS>;
  readonly arrangement: Settings<typeof ARRANGEMENT>;
}

export function createMediaSettings({ source: { id } }: Exploration): MediaSettings {
  return {
    filters: defineSettings(`${id}.media-filters`, FILTERS, 'tree'),
    arrangement: defineSettings(`${id}.media`, ARRANGEMENT, 'tree'),
  };
}

export function queryOf({ filters, arrangement }: MediaSettings): MediaQuery {
  const { text, event, record, folder, type } = filters.value;
  const excluded = SIDES.filter((side) => !filters.value[side]);
  return { text, event, record, folder, type, excluded, order: arrangement.value.order };
}

export function isFiltered(query: MediaQuery): boolean {
  return (
    query.excluded.length > 0 || [...FACETS, 'text' as const].some((name) => query[name] !== '')
  );
}

interface FilterPanelProps {
  readonly filters: MediaSettings['filters'];
  readonly facets: Readonly<Record<Facet, readonly FacetValue[]>>;
}

export function FilterPanel({ filters, facets }: FilterPanelProps): VNode {
  return (
    <div class="side media-filters stack" role="group" aria-label={text.filters}>
      <div class="field-grid">
        {FACETS.map((facet) => (
          <SelectField
            key={facet}
            label={text[facet]}
            value={filters.value[facet]}
            choices={[{ value: '', label: common.all }, ...facets[facet]]}
            onChange={(value) => filters.update({ [facet]: value })}
          />
        ))}
      </div>
      <div class="trait-pairs">
        {SIDES.map((side) => (
          <Checkbox
            key={side}
            label={text[side]}
            value={filters.value[side]}
            onChange={(value) => filters.update({ [side]: value })}
          />
        ))}
      </div>
      <p class="muted small">{text.cleanUp}</p>
    </div>
  );
}
