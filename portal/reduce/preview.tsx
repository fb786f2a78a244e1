import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { download } from '../app/files.ts';
import { formatNumber } from '../app/text.ts';
import { choicesOf } from '../design/fields.tsx';
import { Menu } from '../design/popover.tsx';
import { EmptyState, Loaded } from '../design/states.tsx';
import { Segments } from '../design/tabs.tsx';
import { RecordName } from '../explore/record-name.tsx';
import { useJob } from '../jobs/open-job.ts';
import { Column, ComparedLines } from '../review/compared-lines.tsx';
import { useCall, useTree } from '../worker/tree-context.tsx';
import type { PlanSummary, Request } from './calls.ts';
import type { Fate } from './comparison.ts';
import { OrderField, PeopleList } from './people-list.tsx';
import { stepText, text } from './text.ts';

/** Showing one record takes the reduction of the whole tree, which would hold up the counts. */
const MOST_PEOPLE_FOR_EAGER_PREVIEW = 5000;

export function Counts({ plan }: { plan: PlanSummary }): VNode {
  const counts = [
    ...plan.steps.map(({ step, people }) => [stepText[step], people] as const),
    [text.isProtected, plan.protectedCount] as const,
  ];
  return (
    <ol class="plain-list reduce-counts" aria-live="polite">
      {counts.map(([label, count]) => (
        <li key={label}>
          <strong>{formatNumber(count)}</strong> <span class="small muted">{label}</span>
        </li>
      ))}
    </ol>
  );
}

/** Any record as it is in the file, beside what will be published of it. */
export function Preview({ plan, request }: { plan: PlanSummary; request: Request }): VNode {
  const [shown, setShown] = useState<Fate | 'selected'>('selected');
  const isEager = plan.steps[0]!.people <= MOST_PEOPLE_FOR_EAGER_PREVIEW;
  return (
    <>
      <div class="cluster">
        <Segments
          label={text.show}
          value={shown}
          choices={choicesOf(['selected', 'changed', 'removed', 'unchanged'], text)}
          onChange={setShown}
        />
        {shown === 'selected' && <OrderField />}
        <span class="grow" />
        <DiffMenu request={request} />
      </div>
      {shown === 'selected' ? (
        <Records nodes={plan.selected} request={request} isEager={isEager} />
      ) : (
        <ByFate fate={shown} request={request} isEager={isEager} />
      )}
    </>
  );
}

function DiffMenu({ request }: { request: Request }): VNode {
  const job = useJob();
  const { client } = useTree();
  const items = (['whole', 'retained'] as const).map((against) => ({
    label: text[against],
    act: async () =>
      download(
        job.downloadName(`_private_${against}.diff`),
        await client.call('publicDiff', { request, against }),
      ),
  }));
  return (
    <Menu icon="download" label={text.differences} showLabel items={items}>
      <p class="review-menu-note small muted">{text.diffIsPrivate}</p>
    </Menu>
  );
}

interface RecordsProps {
  readonly request: Request;
  /** Whether a record is shown without being asked for. */
  readonly isEager: boolean;
}

function ByFate({ fate, ...props }: RecordsProps & { fate: Fate }): VNode {
  return (
    <Loaded of={useCall('publicRecords', props.request)}>
      {(found) => <Records nodes={found[fate]} {...props} />}
    </Loaded>
  );
}

function Records({ nodes, request, isEager }: RecordsProps & { nodes: Uint32Array }): VNode {
  const [picked, setPicked] = useState<{ node: number; request: Request }>();
  if (nodes.length === 0) return <EmptyState icon="filter" title={text.empty} />;

  const holds = picked && nodes.includes(picked.node) && (isEager || picked.request === request);
  const unasked = isEager ? nodes[0] : undefined;
  const node = holds ? picked.node : unasked;
  return (
    <div class="reduce-records">
      <div class="card reduce-list">
        <PeopleList
          label={text.show}
          nodes={nodes}
          request={request}
          isSelected={(_row, at) => nodes[at] === node}
          onPick={(_row, at) => setPicked({ node: nodes[at]!, request })}
        />
      </div>
      {node === undefined ? (
        <EmptyState icon="lock" title={text.published} hint={text.pickOne} />
      ) : (
        <Difference node={node} request={request} />
      )}
    </div>
  );
}

function Difference(props: { node: number; request: Request }): VNode {
  return (
    <Loaded of={useCall('publicRecord', props)}>
      {({ link, original, published, publicId }) => (
        <div class="review-columns">
          <Column role={text.original} title={<RecordName of={link} />}>
            <ComparedLines lines={original} isBefore />
          </Column>
          <Column role={text.published} title={publicId ?? (link.id || link.tag)}>
            {published.length > 0 ? (
              <ComparedLines lines={published} />
            ) : (
              <p class="muted">{text.absent}</p>
            )}
          </Column>
        </div>
      )}
    </Loaded>
  );
}
