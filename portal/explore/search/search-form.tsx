import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../design/button.tsx';
import { ConfirmDialog } from '../../design/dialog.tsx';
import { Checkbox, choicesOf, SelectField, TextField } from '../../design/fields.tsx';
import { SettingsForm } from '../../design/settings-form.tsx';
import { Segments } from '../../design/tabs.tsx';
import { useExploration } from '../exploration.ts';
import { CHOICES, type Criteria, NO_CRITERIA, type TextCriterion } from './criteria.ts';
import { searchSettings, type SearchState } from './state.ts';
import { text } from './text.ts';

const COMMON_TAGS = [
  'NAME',
  'PLAC',
  'DATE',
  'NOTE',
  'OCCU',
  'TITL',
  'SOUR',
  'BIRT',
  'MARR',
  'DEAT',
  'RESI',
  'FILE',
];

const PATTERN_HINTS = [
  ['.*', 'hintAnything'],
  ['^$', 'hintEmpty'],
  ['^St', 'hintStart'],
  ['Ann|Anna', 'hintEither'],
  ['\\d{4}', 'hintDigits'],
] as const;

export function SearchForm({
  state,
  onSubmit,
}: {
  state: SearchState;
  onSubmit: () => void;
}): VNode {
  const { result, marked } = useExploration();
  const [isForgetting, setForgetting] = useState(false);
  const criteria = state.criteria.value;
  const change = (changes: Partial<Criteria>): void =>
    void (state.criteria.value = { ...criteria, ...changes });

  const field = (name: TextCriterion, placeholder?: string, more: string[] = []): VNode => (
    <TextField
      label={text[name]}
      value={criteria[name]}
      placeholder={placeholder}
      suggestions={[...new Set([...state.history.get(name)!.value, ...more])]}
      onChange={(value) => change({ [name]: value })}
    />
  );
  const toggle = (name: 'except' | 'isPattern' | 'subordinates' | 'matchCase'): VNode => (
    <Checkbox
      label={text[name]}
      value={criteria[name]}
      onChange={(value) => change({ [name]: value })}
    />
  );
  const select = (
    name: 'sex' | 'history' | 'among',
    choices: readonly Criteria[typeof name][] = CHOICES[name],
  ): VNode => (
    <SelectField
      label={text[name]}
      value={criteria[name]}
      choices={choicesOf(choices, text)}
      onChange={(value) => change({ [name]: value })}
    />
  );
  const isOffered = {
    wholeTree: true,
    lastResult: result.value !== undefined,
    marked: marked.value.length > 0,
  };
  const scopes = CHOICES.among.filter((among) => isOffered[among] || among === criteria.among);

  return (
    <form
      class="side search-form stack"
      aria-label={text.criteria}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <Segments
        label={text.mode}
        value={criteria.mode}
        choices={choicesOf(CHOICES.mode, text)}
        onChange={(mode) => change({ mode })}
      />
      {criteria.mode === 'people' ? (
        <div key="people" class="stack">
          <div class="field-grid">
            {field('surname')}
            {field('given')}
            {field('spouseSurname')}
            {field('spouseGiven')}
            {field('place')}
            {field('occupation')}
            {select('sex')}
            {select('history')}
            {field('born')}
            {field('died')}
            {field('married')}
          </div>
          <p class="muted small">{text.dateHint}</p>
          {toggle('except')}
        </div>
      ) : (
        <div key="values" class="stack">
          {field('value')}
          {toggle('isPattern')}
          {criteria.isPattern && <PatternHints />}
          {field('path', 'INDI,OBJE,TITL', COMMON_TAGS)}
          {toggle('subordinates')}
        </div>
      )}
      {scopes.length > 1 && select('among', scopes)}
      <details open={criteria.expression !== '' || criteria.matchCase || undefined}>
        <summary>{text.more}</summary>
        <div class="stack">
          {criteria.mode === 'people' && field('expression', 'children > 5 and no death')}
          {toggle('matchCase')}
          <SettingsForm settings={searchSettings} labels={text} />
          <Button onClick={() => setForgetting(true)}>{text.forget}</Button>
        </div>
      </details>
      <div class="cluster search-actions">
        <Button kind="primary" type="submit" icon="search" class="grow">
          {text.search}
        </Button>
        <Button onClick={() => change({ ...NO_CRITERIA, mode: criteria.mode })}>
          {text.clear}
        </Button>
      </div>
      {isForgetting && (
        <ConfirmDialog
          action={text.forget}
          onConfirm={() => state.forget()}
          onClose={() => setForgetting(false)}
        >
          {text.forgetHint}
        </ConfirmDialog>
      )}
    </form>
  );
}

function PatternHints(): VNode {
  return (
    <dl class="facts small">
      {PATTERN_HINTS.map(([pattern, meaning]) => (
        <>
          <dt>
            <code>{pattern}</code>
          </dt>
          <dd>{text[meaning]}</dd>
        </>
      ))}
    </dl>
  );
}
