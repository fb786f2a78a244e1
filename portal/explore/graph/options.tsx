import type { VNode } from 'preact';
import { SettingsForm } from '../../design/settings-form.tsx';
import { SettingsTabs } from '../../design/settings-tabs.tsx';
import { fieldText } from '../field-text.ts';
import {
  colours,
  familyLabel,
  forces,
  personLabel,
  showing,
  sizes,
  themePalette,
} from './settings.ts';
import { text } from './text.ts';

export function GraphOptions(): VNode {
  const show = (
    <>
      <SettingsForm settings={showing} labels={text} />
      <h3 class="eyebrow">{fieldText.people}</h3>
      <SettingsForm settings={personLabel} labels={fieldText} />
      <h3 class="eyebrow">{fieldText.families}</h3>
      <SettingsForm settings={familyLabel} labels={fieldText} />
    </>
  );
  const style = (
    <>
      <SettingsForm settings={sizes} labels={text} />
      <SettingsForm settings={colours} labels={text} colours={themePalette()} />
    </>
  );
  return (
    <SettingsTabs
      tabs={[
        { label: text.showTab, groups: [showing, personLabel, familyLabel], content: show },
        {
          label: text.forcesTab,
          groups: [forces],
          content: <SettingsForm settings={forces} labels={text} />,
        },
        { label: text.styleTab, groups: [sizes, colours], content: style },
      ]}
    />
  );
}
