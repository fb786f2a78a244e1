import type { VNode } from 'preact';
import { keyFor, type Shortcut, useShortcut } from '../app/shortcuts.ts';
import { Button, type ButtonProps } from '../design/button.tsx';
import { reportFailure } from '../design/toasts.tsx';

/** A button that a key presses too, and that says which. */
export function KeyButton({
  shortcut,
  children,
  ...props
}: ButtonProps & { shortcut: Shortcut; onClick: () => unknown }): VNode {
  const key = keyFor(shortcut);
  useShortcut(shortcut, ({ repeat }) => {
    // A key that is held down must not decide a whole queue.
    if (!repeat && props.disabled !== true) reportFailure(props.onClick);
  });
  return (
    <Button {...props} aria-keyshortcuts={key || undefined}>
      {children ?? shortcut.label()}
      {key && (
        <kbd class="wide-only" aria-hidden="true">
          {key}
        </kbd>
      )}
    </Button>
  );
}
