import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { common } from '../../app/common-text.ts';
import { Button } from '../../design/button.tsx';
import { choicesOf } from '../../design/fields.tsx';
import { SettingsForm } from '../../design/settings-form.tsx';
import { Segments } from '../../design/tabs.tsx';
import {
  customStyle,
  familyTemplate,
  layout,
  personTemplate,
  styleChoice,
  themeColours,
} from './settings.ts';
import { text } from './text.ts';

const TABS = ['layoutTab', 'boxesTab', 'styleTab'] as const;

const GROUPS = {
  layoutTab: [layout],
  boxesTab: [personTemplate, familyTemplate],
  styleTab: [styleChoice, customStyle],
};

export function TreeOptions(): VNode {
  const [tab, setTab] = useState<(typeof TABS)[number]>('layoutTab');
  const isCustom = Object.values(styleChoice.value).includes('custom');
  return (
    <div class="stack">
      <Segments
        label={common.options}
        value={tab}
        choices={choicesOf(TABS, text)}
        onChange={setTab}
      />
      {tab === 'layoutTab' && <SettingsForm settings={layout} labels={text} />}
      {tab === 'boxesTab' && (
        <>
          <h3 class="eyebrow">{text.people}</h3>
          <SettingsForm settings={personTemplate} labels={text} />
          <h3 class="eyebrow">{text.families}</h3>
          <SettingsForm settings={familyTemplate} labels={text} />
        </>
      )}
      {tab === 'styleTab' && <SettingsForm settings={styleChoice} labels={text} />}
      {tab === 'styleTab' && isCustom && (
        <SettingsForm settings={customStyle} labels={text} colours={themeColours()} />
      )}
      <Button onClick={() => GROUPS[tab].forEach((group) => group.reset())}>{common.reset}</Button>
    </div>
  );
}
