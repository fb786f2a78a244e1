import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { fold } from '../../shared/text/fold.ts';
import { appearance } from '../app/appearance.ts';
import { common } from '../app/common-text.ts';
import { chooseFile, download } from '../app/files.ts';
import { exportSettings, importSettings, resetSettings } from '../app/settings.ts';
import { allShortcuts } from '../app/shortcuts.ts';
import { Button } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { TextField } from '../design/fields.tsx';
import { SettingsForm } from '../design/settings-form.tsx';
import { Notice } from '../design/states.tsx';
import { display, symbols } from './display.ts';
import { ShortcutList } from './shortcut-list.tsx';
import { text } from './text.ts';

const MESSAGE_COLOURS = { errorColour: '#a8291f', warningColour: '#7d5100', infoColour: '#2c5c8f' };

export function PreferencesDialog({ onClose }: { onClose: () => void }): VNode {
  const [before] = useState(exportSettings);
  const [keyword, setKeyword] = useState('');
  const [isRefused, setRefused] = useState(false);

  const matches = (...labels: string[]): boolean =>
    labels.some((label) => fold(label).includes(fold(keyword.trim())));
  const found = <Name extends keyof typeof text>(
    heading: string,
    fields: Record<Name, unknown>,
  ): Name[] => (Object.keys(fields) as Name[]).filter((name) => matches(heading, text[name]));

  const ofAppearance = found(text.appearance, appearance.fields);
  const ofDisplay = found(text.display, display.fields);
  const ofSymbols = found(text.symbols, symbols.fields);
  const shortcuts = allShortcuts().filter(({ label }) => matches(text.shortcuts, label()));

  const importFile = async (): Promise<void> => {
    const file = await chooseFile('.json');
    if (file) setRefused(!importSettings(await file.text()));
  };
  const cancel = (): void => {
    importSettings(before);
    onClose();
  };
  const actions = (
    <>
      <Button kind="quiet" onClick={() => download('gedflow-settings.json', exportSettings())}>
        {common.export}
      </Button>
      <Button kind="quiet" onClick={importFile}>
        {common.import}
      </Button>
      <Button kind="quiet" onClick={resetSettings}>
        {text.resetAll}
      </Button>
      <span class="grow" />
      <Button onClick={cancel}>{common.cancel}</Button>
      <Button kind="primary" onClick={onClose}>
        {text.done}
      </Button>
    </>
  );

  return (
    <Dialog title={text.preferences} onClose={onClose} actions={actions}>
      <div class="stack roomy">
        <TextField label={text.find} hideLabel value={keyword} onChange={setKeyword} />
        {isRefused && <Notice tone="error">{text.notSettings}</Notice>}
        <Group title={text.appearance} items={ofAppearance}>
          <SettingsForm
            settings={appearance}
            labels={text}
            only={ofAppearance}
            colours={MESSAGE_COLOURS}
          />
        </Group>
        <Group title={text.display} items={ofDisplay}>
          <SettingsForm settings={display} labels={text} only={ofDisplay} />
        </Group>
        <Group title={text.symbols} items={ofSymbols}>
          <SettingsForm settings={symbols} labels={text} only={ofSymbols} />
        </Group>
        <Group title={text.shortcuts} items={shortcuts}>
          <ShortcutList shortcuts={shortcuts} />
        </Group>
        {[ofAppearance, ofDisplay, ofSymbols, shortcuts].flat().length === 0 && (
          <p class="muted">{text.nothingFound}</p>
        )}
      </div>
    </Dialog>
  );
}

interface GroupProps {
  readonly title: string;
  readonly items: readonly unknown[];
  readonly children: ComponentChildren;
}

function Group({ title, items, children }: GroupProps): VNode | null {
  if (items.length === 0) return null;
  return (
    <section class="stack">
      <h3>{title}</h3>
      {children}
    </section>
  );
}
