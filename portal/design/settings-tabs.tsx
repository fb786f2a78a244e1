import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { common } from '../app/common-text.ts';
import { Button } from './button.tsx';
import { Segments } from './tabs.tsx';

interface SettingsTab {
  readonly label: string;
  /** What the tab's Reset button resets. */
  readonly groups: readonly { reset(): void }[];
  readonly content: ComponentChildren;
}

/** A view's options, in tabs. */
export function SettingsTabs({ tabs }: { tabs: readonly SettingsTab[] }): VNode {
  const [chosen, setChosen] = useState('0');
  const { groups, content } = tabs[Number(chosen)]!;
  const choices = tabs.map(({ label }, at) => ({ value: String(at), label }));
  return (
    <div class="stack">
      <Segments label={common.options} value={chosen} choices={choices} onChange={setChosen} />
      {content}
      <Button onClick={() => groups.forEach((group) => group.reset())}>{common.reset}</Button>
    </div>
  );
}
