import './overlays.css';
import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { failureText } from '../translation/failure-text.ts';

interface Toast {
  readonly message: string;
  readonly tone: 'error' | undefined;
}

const toasts = signal<readonly Toast[]>([]);

/** Tells the user something in passing. */
export function notify(message: string, tone?: 'error'): void {
  const toast = { message, tone };
  toasts.value = [...toasts.peek(), toast];
  const dismiss = (): unknown => (toasts.value = toasts.value.filter((other) => other !== toast));
  setTimeout(dismiss, tone === 'error' ? 8000 : 3000);
}

/** Starts something that the user asked for, and tells them if it fails. */
export function reportFailure(act: () => unknown): void {
  new Promise((resolve) => resolve(act())).catch((error: unknown) =>
    notify(failureText(error), 'error'),
  );
}

export function Toasts(): VNode {
  const element = useRef<HTMLDivElement>(null);
  // Only a popover that was opened after a modal dialog lies above it.
  useLayoutEffect(() => {
    element.current!.togglePopover(false);
    element.current!.togglePopover(true);
  }, [toasts.value]);

  return (
    <div ref={element} class="toasts" role="status" popover="manual">
      {toasts.value.map(({ message, tone }, at) => (
        <p key={at} class="toast" data-tone={tone}>
          {message}
        </p>
      ))}
    </div>
  );
}
