import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { DecisionSection } from '../../shared/decisions/decisions.ts';
import { useJob } from '../jobs/open-job.ts';
import { words } from '../jobs/words.ts';
import { KeyButton } from './key-button.tsx';
import { UNDO } from './settings.ts';

/** Takes back this visit's decisions of some kinds, latest first. */
export function UndoButton({ sections }: { sections: readonly DecisionSection[] }): VNode {
  const { decisions } = useJob();
  const [isBusy, setBusy] = useState(false);
  const ids = decisions.latest(...sections).map(({ id }) => id);
  const undo = (): Promise<void> => {
    setBusy(true);
    return decisions.remove(ids).finally(() => setBusy(false));
  };
  return <UndoKey disabled={isBusy || ids.length === 0} onClick={undo} />;
}

export function UndoKey(props: { disabled: boolean; onClick: () => unknown }): VNode {
  return (
    <KeyButton kind="quiet" icon="undo" shortcut={UNDO} {...props}>
      <span class="wide-only">{words.undo}</span>
      <span class="narrow-only visually-hidden">{words.undo}</span>
    </KeyButton>
  );
}
