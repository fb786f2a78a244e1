import '../design/base.css';
import { type ComponentChild, render } from 'preact';
import { Toasts } from '../design/toasts.tsx';
import { applyAppearance } from './appearance.ts';

export function start(app: ComponentChild): void {
  applyAppearance();
  render(
    <>
      {app}
      <Toasts />
    </>,
    document.getElementById('app')!,
  );
}
