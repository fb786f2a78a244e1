import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { BUILDS_ON, RELATIVE_GROUPS } from '../../services/reduce/options/select.ts';
import { common } from '../app/common-text.ts';
import { plural } from '../app/text.ts';
import { Button } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { Checkbox, SelectField, TextField } from '../design/fields.tsx';
import { Icon } from '../design/icon.tsx';
import { Loaded } from '../design/states.tsx';
import type { Preset } from '../options/document.ts';
import type { Editing } from '../options/option-list.tsx';
import { PresetField } from '../options/preset-field.tsx';
import { useCall } from '../worker/tree-context.tsx';
import { OrderField, PeopleList } from './people-list.tsx';
import { hasStart, selected, selectedList, withGroup, withSelected } from './selection.ts';
import { reduceSettings } from './settings.ts';
import { groupText, text } from './text.ts';

const MOST_GENERATIONS = 60;

/** The usual steps of a selection. The rest is among all options. */
export function SelectionForm({
  presets,
  ...editing
}: Editing & { presets: readonly Preset[] }): VNode {
  const { options, onChange } = editing;
  const [isChoosing, setChoosing] = useState(false);
  const ids = selectedList(options, 'ids');
  const groups = selectedList(options, 'relatives');
  const offered = RELATIVE_GROUPS.filter(
    (group) => BUILDS_ON[group] === undefined || groups.includes(BUILDS_ON[group]),
  );

  return (
    <>
      <section class="stack">
        <h2 class="eyebrow">{text.protection}</h2>
        <PresetField presets={presets} {...editing} />
      </section>
      <section class="stack">
        <h2 class="eyebrow">{text.start}</h2>
        <FilterField name="people" label={text.filter} hint={text.filterHint} {...editing} />
        <Button icon="person" onClick={() => setChoosing(true)}>
          {text.choose}
          {ids.length > 0 && (
            <span class="badge" data-tone="info">
              {plural(text.chosen, ids.length)}
            </span>
          )}
        </Button>
        {isChoosing && <HitsDialog {...editing} onClose={() => setChoosing(false)} />}
      </section>
      <fieldset class="plain-fieldset stack" disabled={!hasStart(options)}>
        <legend class="eyebrow">{text.relatives}</legend>
        {!hasStart(options) && <p class="small muted">{text.needsStart}</p>}
        <div class="field-grid">
          <Generations name="ancestors" {...editing} />
          <Generations name="descendants" {...editing} />
          {offered.map((group) => (
            <Checkbox
              key={group}
              label={groupText[group]}
              value={groups.includes(group)}
              onChange={(isOn) => onChange(withGroup(options, group, isOn))}
            />
          ))}
        </div>
      </fieldset>
      <FilterField name="exclude" label={text.exclude} {...editing} />
    </>
  );
}

/** A filter that was written as JSON is shown as such, and typing replaces it. */
function FilterField({
  name,
  options,
  onChange,
  ...field
}: Editing & { name: string; label: string; hint?: string }): VNode {
  const filter = selected(options, name);
  return (
    <TextField
      {...field}
      value={typeof filter === 'string' ? filter : ''}
      placeholder={typeof filter === 'object' ? JSON.stringify(filter) : undefined}
      onChange={(typed) => onChange(withSelected(options, name, typed.trimStart()))}
    />
  );
}

function Generations({
  name,
  options,
  onChange,
}: Editing & { name: 'ancestors' | 'descendants' }): VNode {
  const count = selected(options, name);
  const choices = [
    { value: '', label: common.none },
    { value: '0', label: common.all },
    ...Array.from({ length: MOST_GENERATIONS }, (_, at) => ({
      value: String(at + 1),
      label: plural(text.generations, at + 1),
    })),
  ];
  return (
    <SelectField
      label={text[name]}
      value={typeof count === 'number' ? String(count) : ''}
      choices={choices}
      onChange={(value) => onChange(withSelected(options, name, value && Number(value)))}
    />
  );
}

function HitsDialog({ options, onChange, onClose }: Editing & { onClose: () => void }): VNode {
  const hits = useCall('startingHits', {
    filter: selected(options, 'people'),
    order: reduceSettings.value.order,
  });
  const ids = selectedList(options, 'ids');
  const keep = (kept: readonly string[]): void => onChange(withSelected(options, 'ids', kept));
  const actions = (
    <>
      <span class="grow muted">
        {ids.length > 0 ? plural(text.chosen, ids.length) : text.chooseHint}
      </span>
      <Button disabled={ids.length === 0} onClick={() => keep([])}>
        {text.keepAll}
      </Button>
      <Button kind="primary" onClick={onClose}>
        {common.close}
      </Button>
    </>
  );
  return (
    <Dialog title={text.start} onClose={onClose} actions={actions}>
      <Loaded of={hits}>
        {(nodes) => (
          <div class="stack reduce-hits">
            <div class="cluster">
              <span class="grow">{plural(common.people, nodes.length)}</span>
              <OrderField />
            </div>
            <PeopleList
              label={text.start}
              nodes={nodes}
              mark={({ id }) => (
                <span class="reduce-tick">{ids.includes(id) && <Icon name="check" />}</span>
              )}
              isSelected={({ id }) => ids.includes(id)}
              onPick={({ id }) =>
                keep(ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id])
              }
            />
          </div>
        )}
      </Loaded>
    </Dialog>
  );
}
