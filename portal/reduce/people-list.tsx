import type { ComponentChildren, VNode } from 'preact';
import { LIST_ORDERS } from '../../services/reduce/options/list-order.ts';
import { choicesOf, SelectField } from '../design/fields.tsx';
import { PagedList } from '../design/paged-list.tsx';
import { RecordName } from '../explore/record-name.tsx';
import { words } from '../jobs/words.ts';
import { useRows } from '../worker/tree-context.tsx';
import type { PersonRow, Request } from './calls.ts';
import { reduceSettings } from './settings.ts';
import { orderText, text } from './text.ts';

interface PeopleListProps {
  readonly label: string;
  readonly nodes: Uint32Array;
  readonly request?: Request;
  readonly isSelected: (row: PersonRow, index: number) => boolean;
  readonly onPick: (row: PersonRow, index: number) => void;
  /** What stands before a name. */
  readonly mark?: (row: PersonRow) => ComponentChildren;
}

export function PeopleList({ nodes, request, mark, ...list }: PeopleListProps): VNode {
  return (
    <PagedList<PersonRow>
      {...list}
      count={nodes.length}
      listOf={nodes}
      rowHeight={2.25}
      fetchRows={useRows('personRows', nodes, { request })}
      item={(row) => (
        <>
          {mark?.(row)}
          <RecordName of={row} />
          <span class="grow" />
          {row.outcome ? (
            <span class="badge" data-tone="info">
              {words[row.outcome]}
            </span>
          ) : (
            <span class="small muted">{row.id || row.tag}</span>
          )}
        </>
      )}
    />
  );
}

export function OrderField(): VNode {
  return (
    <SelectField
      label={text.order}
      hideLabel
      value={reduceSettings.value.order}
      choices={choicesOf(LIST_ORDERS, orderText)}
      onChange={(order) => reduceSettings.update({ order })}
    />
  );
}
