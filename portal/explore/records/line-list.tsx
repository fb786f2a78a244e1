import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { href } from '../../app/address.ts';
import { address } from '../../app/router.ts';
import { Button } from '../../design/button.tsx';
import { Icon } from '../../design/icon.tsx';
import type { Tone } from '../../design/states.tsx';
import type { RecordKey } from '../../worker/protocol.ts';
import { colouringOf } from './colouring.ts';
import type { RecordLine, Remark } from './lines.ts';
import { viewer } from './settings.ts';
import { text } from './text.ts';

const FIRST_LINES = 400;

const TONES: Readonly<Record<Remark, Tone | undefined>> = {
  custom: undefined,
  empty: undefined,
  unknown: 'warning',
  misplaced: 'warning',
  invalid: 'error',
  dangling: 'error',
};

/** A structure as GEDCOM text, with a CONT line for each line break. */
export function gedcomLines({ level, id, tag, value }: RecordLine): string[] {
  return value.split('\n').map((part, at) => {
    const start = at === 0 ? [level, id && `@${id}@`, tag] : [level + 1, 'CONT'];
    return [...start, part].filter((word) => word !== undefined && word !== '').join(' ');
  });
}

interface LineListProps {
  readonly lines: readonly RecordLine[];
  readonly marked: readonly number[] | undefined;
  readonly onOpen: ((key: RecordKey) => void) | undefined;
}

export function LineList({ lines, marked = [], onOpen }: LineListProps): VNode {
  const { mode, fontSize } = viewer.value;
  const [folded, setFolded] = useState<ReadonlySet<RecordLine>>(new Set());
  const [showsAll, setShowsAll] = useState(false);

  const isMarked = ({ number }: RecordLine): boolean => number > 0 && marked.includes(number);
  const count = showsAll ? lines.length : Math.max(FIRST_LINES, lines.findLastIndex(isMarked) + 1);
  const toggle = (line: RecordLine): void =>
    setFolded(
      new Set(folded.has(line) ? [...folded].filter((other) => other !== line) : [...folded, line]),
    );

  let foldedAt = Infinity;
  const rows = lines.slice(0, count).map((line, at) => {
    if (line.level > foldedAt) return undefined;
    foldedAt = mode === 'outline' && folded.has(line) ? line.level : Infinity;
    const hasChildren = (lines[at + 1]?.level ?? 0) > line.level;
    const indent = { marginLeft: `${line.level * (mode === 'raw' ? 1.5 : 2.5)}ch` };
    return (
      <div
        key={at}
        class={isMarked(line) ? 'record-line disputed' : 'record-line'}
        {...colouringOf(line.tag)}
      >
        {mode === 'raw' ? (
          <>
            <span class="line-number">{line.number || ''}</span>
            <span class="tag" style={indent}>
              {gedcomLines({ ...line, value: '' })}
            </span>
          </>
        ) : (
          <>
            {hasChildren ? (
              <button
                type="button"
                class="fold"
                style={indent}
                aria-label={`${text.fold}: ${line.label}`}
                aria-expanded={!folded.has(line)}
                onClick={() => toggle(line)}
              >
                <Icon name={folded.has(line) ? 'right' : 'down'} />
              </button>
            ) : (
              <span class="fold" style={indent} />
            )}
            <span class="tag" title={line.tag}>
              {line.label}
            </span>
          </>
        )}{' '}
        <Value line={line} onOpen={onOpen} />
      </div>
    );
  });

  const lastNumber = lines.at(-1)?.number ?? 0;
  const digits = `${lastNumber === 0 ? 0 : String(lastNumber).length}ch`;
  return (
    <div
      class={`record-lines ${mode}`}
      style={{ fontSize: `${fontSize / 16}rem`, '--digits': digits }}
    >
      {rows}
      {count < lines.length && (
        <Button kind="quiet" onClick={() => setShowsAll(true)}>
          {text.showAll}
        </Button>
      )}
    </div>
  );
}

function Value({ line, onOpen }: { line: RecordLine; onOpen: LineListProps['onOpen'] }): VNode {
  const { value, target, targetName, remark } = line;
  const { path, query } = address.value;
  const follow = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    onOpen?.(target!);
  };
  return (
    <span class="value">
      {target !== undefined && onOpen ? (
        <a href={href(path, { at: target }, query)} onClick={follow}>
          {value}
        </a>
      ) : (
        value
      )}
      {targetName && viewer.value.targetNames && <span class="target-name"> {targetName}</span>}
      {remark && (
        <span class="badge" data-tone={TONES[remark]}>
          {text[remark]}
        </span>
      )}
    </span>
  );
}
