import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../design/button.tsx';
import { words } from '../jobs/words.ts';

const AT_FIRST = 4;
const EACH_TIME = 100;

/** The first few items, and more on request. */
export function GrowingList<Item>({
  items,
  row,
}: {
  items: readonly Item[];
  row: (item: Item) => ComponentChildren;
}): VNode {
  const [limit, setLimit] = useState(AT_FIRST);
  return (
    <div>
      <ul class="rows">
        {items.slice(0, limit).map((item, at) => (
          <li key={at}>{row(item)}</li>
        ))}
      </ul>
      {items.length > limit && (
        <Button kind="quiet" icon="down" onClick={() => setLimit(limit + EACH_TIME)}>
          {words.showMore}
        </Button>
      )}
    </div>
  );
}
