import type { ComponentChildren, VNode } from 'preact';
import type { LinePath } from '../../shared/merge/lines.ts';
import type { LineState } from '../../shared/merge/workspace/line-states.ts';
import { review } from './text.ts';
import type { ComparedLine } from './worker-side.ts';

/** So that colour is not the only sign of a state. */
const SIGNS: Readonly<Record<LineState, string>> = {
  identical: '=',
  different: '≠',
  'one-sided': '+',
  'auto-copyable': '»',
  'not-compared': '·',
  blocked: '×',
};

export function Legend({ states }: { states: readonly LineState[] }): VNode {
  return (
    <ul class="cluster plain-list small line-legend">
      {states.map((state) => (
        <li key={state} data-state={state}>
          <span class="line-sign" aria-hidden="true">
            {SIGNS[state]}
          </span>{' '}
          {review[state]}
        </li>
      ))}
    </ul>
  );
}

interface ColumnProps {
  /** What the column is, such as the name of its file. */
  readonly role: string;
  readonly title: ComponentChildren;
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Column({ role, title, actions, children }: ColumnProps): VNode {
  return (
    <section class="card line-column" aria-label={role}>
      <header>
        <div class="grow">
          <p class="eyebrow truncate">{role}</p>
          <h3>{title}</h3>
        </div>
        {actions}
      </header>
      {children}
    </section>
  );
}

interface ContentProps {
  readonly line: ComparedLine;
  readonly isLost?: boolean;
  readonly children: ComponentChildren;
}

function Content({ line, isLost, children }: ContentProps): VNode {
  return (
    <>
      <span class="line-sign" role="img" aria-label={review[line.state]}>
        {isLost ? '−' : SIGNS[line.state]}
      </span>
      <span class="line-start" style={{ marginLeft: `${line.path.length * 1.5}ch` }}>
        {line.start}
      </span>{' '}
      <span class="line-value">
        {children}
        {line.targetName && <span class="line-target"> {line.targetName}</span>}
      </span>
    </>
  );
}

/** Lines to read. Pointers open their records. */
export function ComparedLines({
  lines,
  isBefore,
  onOpen,
}: {
  lines: readonly ComparedLine[];
  /** The other side is what becomes of this one, so a line that only this one has is lost. */
  isBefore?: boolean;
  onOpen?: (id: string) => void;
}): VNode {
  return (
    <div class="compared-lines">
      {lines.map((line) => (
        <div key={String(line.path)} class="compared-line" data-state={line.state}>
          <Content line={line} isLost={isBefore && line.state === 'one-sided'}>
            {line.target !== undefined && onOpen ? (
              <button
                type="button"
                class="review-link pointer"
                onClick={() => onOpen(line.target!)}
              >
                {line.value}
              </button>
            ) : (
              line.value
            )}
          </Content>
        </div>
      ))}
    </div>
  );
}

interface SelectableLinesProps {
  readonly lines: readonly ComparedLine[];
  readonly selected: readonly LinePath[];
  readonly onSelect: (paths: readonly LinePath[]) => void;
}

/** Lines to choose from: one stop for Tab, arrows within it, and Ctrl or Shift to choose several. */
export function SelectableLines({ lines, selected, onSelect }: SelectableLinesProps): VNode {
  const chosen = new Set(selected.map(String));
  const stop = lines.find(({ path }) => chosen.has(String(path))) ?? lines[0];

  const choose = (path: LinePath, { ctrlKey, metaKey, shiftKey }: MouseEvent): void => {
    const others =
      ctrlKey || metaKey || shiftKey
        ? selected.filter((other) => String(other) !== String(path))
        : [];
    onSelect(chosen.has(String(path)) ? others : [...others, path]);
  };
  const move = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    const line = event.target as HTMLElement;
    const next = event.key === 'ArrowDown' ? line.nextElementSibling : line.previousElementSibling;
    (next as HTMLElement | null)?.focus();
  };

  return (
    <div class="compared-lines" onKeyDown={move}>
      {lines.map((line) => (
        <button
          key={String(line.path)}
          type="button"
          class="compared-line"
          data-state={line.state}
          tabIndex={line === stop ? 0 : -1}
          aria-pressed={chosen.has(String(line.path))}
          onClick={(event) => choose(line.path, event)}
        >
          <Content line={line}>{line.value}</Content>
        </button>
      ))}
    </div>
  );
}
