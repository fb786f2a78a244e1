import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { LinePath } from '../../shared/merge/lines.ts';
import { common } from '../app/common-text.ts';
import { defineShortcut } from '../app/shortcuts.ts';
import { plural } from '../app/text.ts';
import { useAction } from '../app/use-action.ts';
import { Button, IconButton } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { SelectField } from '../design/fields.tsx';
import { Menu } from '../design/popover.tsx';
import { TextArea } from '../design/text-area.tsx';
import { RecordName } from '../explore/record-name.tsx';
import type { RecordLink } from '../explore/summaries.ts';
import { text as optionText } from '../options/text.ts';
import { Column, ComparedLines, SelectableLines } from '../review/compared-lines.tsx';
import { KeyButton } from '../review/key-button.tsx';
import type { BenchColumn } from './bench-column.ts';
import { text } from './text.ts';

const COPY = defineShortcut('merge.copy', 'c', () => text.copy);
const REPLACE = defineShortcut('merge.replace', 'r', () => text.replace);
const DELETE = defineShortcut('merge.delete', 'd', () => text.deleteLines);
const AUTO_COPY = defineShortcut('merge.auto-copy', 'a', () => text.autoCopy);

interface LineToolsProps {
  readonly source: BenchColumn;
  readonly target: BenchColumn;
  /** The lines chosen in each. */
  readonly from: readonly LinePath[];
  readonly to: readonly LinePath[];
  readonly onCopy: (from: LinePath, to: LinePath | undefined) => unknown;
  readonly onReplace: (from: LinePath, to: LinePath) => unknown;
  readonly onJoin: (from: LinePath, to: LinePath, where: 'before' | 'after') => unknown;
  readonly onDelete: () => unknown;
  readonly onAutoCopy: () => unknown;
}

/** The place for a copy: after the chosen line if that is of its level, else first under it. */
function placeAt(from: LinePath, anchor: LinePath | undefined): LinePath | undefined {
  if (anchor === undefined) return undefined;
  if (anchor.length < from.length) return [...anchor, 0];
  return [...anchor.slice(0, from.length - 1), anchor[from.length - 1]! + 1];
}

/** Where no line of the target is chosen, the one that the source's was compared with stands in. */
export function LineTools({ source, target, from: [from], to, ...on }: LineToolsProps): VNode {
  const counterpartOf = (path: LinePath): LinePath | undefined =>
    source.lines.find((line) => String(line.path) === String(path))?.counterpart;
  const hasBoth = source.lines.length > 0 && target.lines.length > 0;
  const canTake = hasBoth && from !== undefined && from.length > 0;
  const other = to[0] ?? (from && counterpartOf(from));
  const canPair = canTake && other !== undefined;
  const anchor =
    to[0] ?? (canTake && from.length > 1 ? counterpartOf(from.slice(0, -1)) : undefined);
  const joins = (['before', 'after'] as const).map((where) => ({
    label: text[where],
    act: () => on.onJoin(from!, other!, where),
  }));

  return (
    <>
      <KeyButton
        icon="copy"
        shortcut={COPY}
        disabled={!canTake}
        onClick={() => on.onCopy(from!, placeAt(from!, anchor))}
      />
      <KeyButton
        shortcut={REPLACE}
        disabled={!canPair}
        onClick={() => on.onReplace(from!, other!)}
      />
      <Menu icon="plus" label={text.join} showLabel disabled={!canPair} items={joins} />
      <KeyButton icon="trash" shortcut={DELETE} disabled={to.length === 0} onClick={on.onDelete} />
      <KeyButton shortcut={AUTO_COPY} disabled={!hasBoth} onClick={on.onAutoCopy} />
    </>
  );
}

interface RecordColumnProps {
  readonly role: string;
  readonly column: BenchColumn;
  /** Without these, the lines can only be read. */
  readonly choice?: {
    readonly selected: readonly LinePath[];
    readonly onSelect: (paths: readonly LinePath[]) => void;
  };
  readonly onOpen: (id: string) => void;
  readonly onEdit?: () => void;
  readonly children?: ComponentChildren;
}

export function RecordColumn({
  role,
  column: { link, lines },
  choice,
  onOpen,
  onEdit,
  children,
}: RecordColumnProps): VNode {
  const pointer = lines.find(({ path }) => String(path) === choice?.selected[0]?.join())?.target;
  const actions = link && (
    <>
      <IconButton
        icon={pointer ? 'link' : 'records'}
        label={`${text.original}: ${pointer ?? link.id}`}
        onClick={() => onOpen(pointer ?? link.id)}
      />
      {onEdit && lines.length > 0 && (
        <IconButton icon="edit" label={text.editText} onClick={onEdit} />
      )}
    </>
  );
  return (
    <Column
      role={`${role} · ${plural(text.lines, lines.length)}`}
      title={link ? <RecordName of={link} /> : text.noRecord}
      actions={actions}
    >
      {children}
      {link && lines.length === 0 && <p class="muted">{text.deleted}</p>}
      {choice ? (
        <SelectableLines lines={lines} {...choice} />
      ) : (
        <ComparedLines lines={lines} onOpen={onOpen} />
      )}
    </Column>
  );
}

interface FamilyChoiceProps {
  readonly families: readonly RecordLink[];
  readonly chosen: RecordLink | undefined;
  readonly onChoose: (id: string) => unknown;
}

export function FamilyChoice({ families, chosen, onChoose }: FamilyChoiceProps): VNode | null {
  if (families.every(({ id }) => id === chosen?.id)) return null;
  const choices = families.map(({ id, name }) => ({ value: id, label: `${id} · ${name}` }));
  return (
    <SelectField
      label={text.whichFamily}
      hideLabel
      value={chosen?.id ?? ''}
      choices={choices}
      onChange={onChoose}
    />
  );
}

export interface TextRequest {
  readonly title: string;
  readonly initial: string;
  /** If it fails, the dialog stays open and says why. */
  readonly onApply: (typed: string) => Promise<void>;
}

export function TextDialog({
  title,
  initial,
  onApply,
  onClose,
}: TextRequest & { onClose: () => void }): VNode {
  const [typed, setTyped] = useState(initial);
  const { error, run } = useAction();
  const apply = async (): Promise<void> => {
    await onApply(typed);
    onClose();
  };
  const actions = (
    <>
      <Button onClick={onClose}>{common.cancel}</Button>
      <Button kind="primary" onClick={() => run(apply)}>
        {optionText.apply}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} actions={actions}>
      <TextArea
        label={title}
        hideLabel
        rows={Math.min(20, initial.split('\n').length + 3)}
        error={error}
        value={typed}
        onChange={setTyped}
      />
    </Dialog>
  );
}

/** The lines chosen in one column. The choice lapses when what it was made in changes. */
export function useChoice(...madeIn: unknown[]): NonNullable<RecordColumnProps['choice']> {
  const [state, setState] = useState<{ madeIn: unknown[]; selected: readonly LinePath[] }>();
  const holds = state?.madeIn.every((value, at) => value === madeIn[at]);
  return {
    selected: holds ? state!.selected : [],
    onSelect: (selected) => setState({ madeIn, selected }),
  };
}
