import './record-name.css';
import type { VNode } from 'preact';
import { href, type QueryChanges } from '../app/address.ts';
import { address } from '../app/router.ts';
import type { RecordLink } from './summaries.ts';

export function RecordName({ of }: { of: Pick<RecordLink, 'name' | 'years' | 'sex'> }): VNode {
  return (
    <span class="record-name">
      {of.sex && <span class="sex-mark" data-sex={of.sex} />}
      <span class="truncate" title={of.name}>
        {of.name}
      </span>{' '}
      {of.years && <span class="years">{of.years}</span>}
    </span>
  );
}

/** A link that selects a record and stays in the view. */
export function SelectLink({ to, also }: { to: RecordLink; also?: QueryChanges }): VNode {
  const { path, query } = address.value;
  return (
    <a class="record-link" href={href(path, { ...also, at: to.key }, query)}>
      <RecordName of={to} />
    </a>
  );
}
