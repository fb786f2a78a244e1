import './overlays.css';
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { common } from '../app/common-text.ts';
import { Button, IconButton } from './button.tsx';

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  readonly wide?: boolean;
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, onClose, wide, actions, children }: DialogProps): VNode {
  const element = useRef<HTMLDialogElement>(null);
  const id = useId();

  useLayoutEffect(() => {
    const dialog = element.current!;
    dialog.showModal();
    // Closing, unlike removing, gives the focus back to whatever had it.
    return () => dialog.close();
  }, []);

  return (
    <dialog
      ref={element}
      class={wide ? 'dialog wide' : 'dialog'}
      aria-labelledby={id}
      // Removing the dialog closes it too, which is not the user's doing.
      onClose={() => element.current && onClose()}
      onPointerDown={(event) => event.target === element.current && onClose()}
    >
      <div class="dialog-head">
        <h2 id={id} class="grow">
          {title}
        </h2>
        <IconButton icon="close" label={common.close} onClick={onClose} />
      </div>
      <div class="dialog-body">{children}</div>
      {actions !== undefined && <div class="dialog-actions">{actions}</div>}
    </dialog>
  );
}

interface ConfirmProps {
  /** Also the label of the button that confirms. */
  readonly action: string;
  readonly onConfirm: () => unknown;
  readonly onClose: () => void;
  readonly children: ComponentChildren;
}

export function ConfirmDialog({ action, onConfirm, onClose, children }: ConfirmProps): VNode {
  const confirm = async (): Promise<void> => {
    await onConfirm();
    onClose();
  };
  const actions = (
    <>
      <Button onClick={onClose}>{common.cancel}</Button>
      <Button kind="primary" onClick={confirm}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog title={action} onClose={onClose} actions={actions}>
      {children}
    </Dialog>
  );
}
