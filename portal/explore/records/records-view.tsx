import './records.css';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { common } from '../../app/common-text.ts';
import { copy, download } from '../../app/files.ts';
import { changeQuery, queryValue } from '../../app/router.ts';
import { fill, formatNumber } from '../../app/text.ts';
import { Button, IconButton } from '../../design/button.tsx';
import { choicesOf, SelectField, TextField } from '../../design/fields.tsx';
import { Popover } from '../../design/popover.tsx';
import { SettingsForm } from '../../design/settings-form.tsx';
import { EmptyState, Loaded } from '../../design/states.tsx';
import { Segments } from '../../design/tabs.tsx';
import { notify, reportFailure } from '../../design/toasts.tsx';
import type { RecordKey } from '../../worker/protocol.ts';
import { useCall, useTree } from '../../worker/tree-context.tsx';
import { select, selectedKey, useExploration } from '../exploration.ts';
import { ExportMenu } from '../export-menu.tsx';
import type { RecordFilter, RecordType } from './lists.ts';
import { RecordList } from './record-list.tsx';
import { RecordViewer } from './record-viewer.tsx';
import { colourRules, list, viewer } from './settings.ts';
import { text } from './text.ts';

export default function RecordsView(): VNode {
  const types = useCall('recordTypes', undefined);
  return <Loaded of={types}>{(found) => <Records types={found} />}</Loaded>;
}

function Records({ types }: { types: readonly RecordType[] }): VNode {
  const { client } = useTree();
  const exploration = useExploration();
  const selected = useCall('locateRecord', { id: selectedKey() }).value;
  const type = types.find(({ tag }) => tag === queryValue('type')) ?? types[0]!;
  const [filters, setFilters] = useState<ReadonlyMap<string, RecordFilter>>(new Map());
  const filter = filters.get(type.tag) ?? {};
  const { order, lifeSpan, shorten, listWidth } = list.value;
  const nodes = useCall('recordList', { tag: type.tag, order, filter });

  useEffect(() => {
    if (selected) changeQuery({ type: selected.tag });
  }, [selected?.key]);

  const listText = async (): Promise<string> => {
    const rows = await client.call('recordRows', { nodes: nodes.value!, lifeSpan, shorten });
    return rows
      .map(({ id, name, years }) => `${[id, name, years].join('\t').trimEnd()}\n`)
      .join('');
  };
  const fileName = exploration.fileName(`_show_${type.tag}.txt`);
  const exports = [
    { label: text.copyList, act: async () => copy(await listText()) },
    { label: text.downloadList, act: async () => download(fileName, await listText()) },
  ];

  return (
    <>
      <div class="toolbar">
        <SelectField
          label={text.type}
          hideLabel
          value={type.tag}
          choices={types.map(({ tag, label, records }) => ({
            value: tag,
            label: `${label} (${formatNumber(records)})`,
          }))}
          onChange={(tag) => changeQuery({ type: tag })}
        />
        <GoToId />
        <span class="grow" />
        <Segments
          label={text.mode}
          value={viewer.value.mode}
          choices={choicesOf(['raw', 'outline'], text)}
          onChange={(mode) => viewer.update({ mode })}
        />
        <Options />
        <ExportMenu items={exports} disabled={nodes.value === undefined} />
      </div>
      <div class="records" style={{ '--list-width': `${listWidth}rem` }}>
        <RecordList
          type={type}
          nodes={nodes}
          selectedNode={selected?.node}
          filter={filter}
          onFilter={(changed) => setFilters(new Map(filters).set(type.tag, changed))}
        />
        <OpenRecords />
      </div>
    </>
  );
}

function GoToId(): VNode {
  const { client } = useTree();
  const [id, setId] = useState('');
  const go = async (): Promise<void> => {
    const found = await client.call('locateRecord', { id });
    if (found) changeQuery({ at: found.key, type: found.tag }, 'push');
    else notify(fill(text.noSuchId, { id }), 'error');
  };
  return (
    <form
      class="go-to-id"
      onSubmit={(event) => {
        event.preventDefault();
        reportFailure(go);
      }}
    >
      <TextField label={text.goTo} hideLabel value={id} onChange={setId} />
    </form>
  );
}

function Options(): VNode {
  const reset = (): void => [list, viewer, ...colourRules].forEach((settings) => settings.reset());
  return (
    <Popover label={common.options} icon="settings" showLabel>
      <div class="stack">
        <SettingsForm settings={list} labels={text} />
        <SettingsForm
          settings={viewer}
          labels={text}
          only={['fontSize', 'colouring', 'targetNames']}
        />
        <details>
          <summary>{text.rules}</summary>
          <div class="stack colour-rule">
            {colourRules.map((rule, at) => (
              <SettingsForm key={at} settings={rule} labels={text} />
            ))}
          </div>
        </details>
        <Button onClick={reset}>{common.reset}</Button>
      </div>
    </Popover>
  );
}

/** The selected record, after any that the user keeps open. Ids hold no `@`, so it parts them. */
function OpenRecords(): VNode {
  const kept = queryValue('beside')?.split('@,') ?? [];
  const keys = [...new Set([...kept, selectedKey()])].filter((key) => key !== undefined);
  const toggle = (key: RecordKey): void => {
    const others = kept.filter((other) => other !== key);
    changeQuery({ beside: (kept.includes(key) ? others : [...others, key]).join('@,') });
  };

  return (
    <div class="open-records" role="group" aria-label={text.raw} tabIndex={0}>
      {keys.length === 0 && (
        <EmptyState icon="records" title={text.choose} hint={text.chooseHint} />
      )}
      {keys.map((key, at) => (
        <RecordViewer
          key={at}
          recordKey={key}
          onOpen={select}
          withReferences
          actions={
            <IconButton
              icon="columns"
              label={text.keepOpen}
              aria-pressed={kept.includes(key)}
              onClick={() => toggle(key)}
            />
          }
        />
      ))}
    </div>
  );
}
