import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { common } from '../../app/common-text.ts';
import { Button, IconButton } from '../../design/button.tsx';
import { Checkbox, TextField } from '../../design/fields.tsx';
import { Popover } from '../../design/popover.tsx';
import { useExploration } from '../exploration.ts';
import { reroot } from './state.ts';
import { text } from './text.ts';

export function BookmarkMenu(): VNode {
  return (
    <Popover label={text.bookmarks} icon="bookmark">
      {(close) => <BookmarkList onLeave={close} />}
    </Popover>
  );
}

function BookmarkList({ onLeave }: { onLeave: () => void }): VNode {
  const { bookmarks } = useExploration();
  const [isEditing, setEditing] = useState(false);
  const { all } = bookmarks;
  if (all.length === 0) return <p class="muted">{text.noBookmarks}</p>;

  const editRow = (name: string, isSeparator: boolean, at: number): VNode => (
    <div key={at} class="bookmark-row">
      <TextField
        class="grow"
        label={isSeparator ? text.separator : text.bookmarkName}
        hideLabel
        value={name}
        onChange={(changed) => bookmarks.rename(at, changed)}
      />
      <IconButton
        icon="up"
        label={text.moveUp}
        disabled={at === 0}
        onClick={() => bookmarks.move(at, at - 1)}
      />
      <IconButton
        icon="down"
        label={text.moveDown}
        disabled={at === all.length - 1}
        onClick={() => bookmarks.move(at, at + 1)}
      />
      <IconButton icon="trash" label={common.remove} onClick={() => bookmarks.remove(at)} />
    </div>
  );
  const go = (key: string): void => {
    onLeave();
    reroot(key);
  };

  return (
    <div class="stack">
      <div class={isEditing ? 'stack' : undefined}>
        {all.map(({ key, name }, at) =>
          isEditing ? (
            editRow(name, key === undefined, at)
          ) : key === undefined ? (
            <p key={at} class="bookmark-separator eyebrow">
              {name}
            </p>
          ) : (
            <div key={at} class="bookmark-row">
              <Button kind="quiet" class="grow" onClick={() => go(key)}>
                <span class="truncate">{name || key}</span>
              </Button>
            </div>
          ),
        )}
      </div>
      <div class="cluster">
        <Checkbox label={text.edit} value={isEditing} onChange={setEditing} />
        <span class="grow" />
        {isEditing && (
          <Button icon="plus" onClick={() => bookmarks.addSeparator()}>
            {text.separator}
          </Button>
        )}
      </div>
    </div>
  );
}
