import type { VNode } from 'preact';
import { SettingsForm } from '../../design/settings-form.tsx';
import { SettingsTabs } from '../../design/settings-tabs.tsx';
import { fieldText } from '../field-text.ts';
import {
  customStyle,
  familyTemplate,
  layout,
  personTemplate,
  styleChoice,
  themeColours,
} from './settings.ts';
import { text } from './text.ts';

export function TreeOptions(): VNode {
  const boxes = (
    <>
      <h3 class="eyebrow">{fieldText.people}</h3>
      <SettingsForm settings={personTemplate} labels={fieldText} />
      <h3 class="eyebrow">{fieldText.families}</h3>
      <SettingsForm settings={familyTemplate} labels={fieldText} />
    </>
  );
  const style = (
    <>
      <SettingsForm settings={styleChoice} labels={text} />
      {Object.values(styleChoice.value).includes('custom') && (
        <SettingsForm settings={customStyle} labels={text} colours={themeColours()} />
      )}
    </>
  );
  return (
    <SettingsTabs
      tabs={[
        {
          label: text.layoutTab,
          groups: [layout],
          content: <SettingsForm settings={layout} labels={text} />,
        },
        { label: text.boxesTab, groups: [personTemplate, familyTemplate], content: boxes },
        { label: text.styleTab, groups: [styleChoice, customStyle], content: style },
      ]}
    />
  );
}
