import './media.css';
import type { VNode } from 'preact';
import { changeQuery, queryValue } from '../../app/router.ts';
import { fill, plural } from '../../app/text.ts';
import { Button } from '../../design/button.tsx';
import { choicesOf, SelectField, TextField } from '../../design/fields.tsx';
import { PagedList } from '../../design/paged-list.tsx';
import { EmptyState, Loaded } from '../../design/states.tsx';
import type { ResultOf } from '../../worker/calls.ts';
import { useCall, useRows } from '../../worker/tree-context.tsx';
import { useExploration } from '../exploration.ts';
import { Detail } from './detail.tsx';
import { createMediaSettings, FilterPanel, isFiltered, ORDERS, queryOf } from './filters.tsx';
import { Picture } from './picture.tsx';
import { text } from './text.ts';

export default function MediaView(): VNode {
  return (
    <Loaded of={useCall('mediaFacets', undefined)}>
      {(facets) =>
        facets.total === 0 ? (
          <EmptyState icon="image" title={text.none} hint={text.noneHint} />
        ) : (
          <Media facets={facets} />
        )
      }
    </Loaded>
  );
}

function Media({ facets }: { facets: ResultOf<'mediaFacets'> }): VNode {
  const settings = useExploration().memory(createMediaSettings);
  const { filters, arrangement } = settings;
  const { order, showsFilters } = arrangement.value;
  const query = queryOf(settings);
  const list = useCall('mediaList', query);
  const all = plural(text.files, facets.total);
  const opened = queryValue('file');
  const clear = <Button onClick={() => filters.reset()}>{text.clearFilters}</Button>;

  return (
    <>
      <div class="toolbar">
        <Button
          icon="filter"
          aria-pressed={showsFilters}
          onClick={() => arrangement.update({ showsFilters: !showsFilters })}
        >
          {text.filters}
          {isFiltered(query) && (
            <span class="badge" data-tone="info">
              {text.active}
            </span>
          )}
        </Button>
        <TextField
          label={text.text}
          hideLabel
          value={query.text}
          onChange={(value) => filters.update({ text: value })}
        />
        {isFiltered(query) && clear}
        <p class="grow muted" role="status">
          {isFiltered(query) ? fill(text.someOf, { some: list.value?.length ?? 0, all }) : all}
        </p>
        <SelectField
          label={text.order}
          hideLabel
          value={order}
          choices={choicesOf(ORDERS, text)}
          onChange={(value) => arrangement.update({ order: value })}
        />
      </div>
      <div class="sided">
        {showsFilters && <FilterPanel filters={filters} facets={facets} />}
        <div>
          <Loaded of={list}>
            {(nodes) =>
              nodes.length === 0 ? (
                <EmptyState icon="filter" title={text.noMatch} />
              ) : (
                <Gallery nodes={nodes} />
              )
            }
          </Loaded>
        </div>
      </div>
      {opened !== undefined && <Detail node={Number(opened)} />}
    </>
  );
}

function Gallery({ nodes }: { nodes: Uint32Array }): VNode {
  const fetchRows = useRows('mediaTiles', nodes);
  return (
    <>
      <PagedList
        class="gallery"
        label={text.gallery}
        count={nodes.length}
        listOf={nodes}
        rowHeight={12}
        tileWidth={11}
        fetchRows={fetchRows}
        onPick={({ node }) => changeQuery({ file: String(node) }, 'push')}
        item={(tile) => (
          <>
            <Picture tile={tile} />
            <span class="truncate" data-caption={tile.captionFrom} title={tile.caption}>
              {tile.caption}
            </span>
            <span class="truncate muted small">{tile.fileName || '–'}</span>
          </>
        )}
      />
      <p class="caption-legend cluster small">
        <span class="muted">{text.captions}</span>
        {(['fromTitle', 'fromRecord', 'fromNothing'] as const).map((source) => (
          <span key={source} data-caption={source}>
            {text[source]}
          </span>
        ))}
      </p>
    </>
  );
}
