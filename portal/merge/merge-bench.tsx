import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Subject } from '../../shared/merge/workspace/line-edits.ts';
import type { MergeWorkspace } from '../../shared/merge/workspace/merge-workspace.ts';
import { Button } from '../design/button.tsx';
import { ConfirmDialog } from '../design/dialog.tsx';
import { Checkbox } from '../design/fields.tsx';
import { Notice } from '../design/states.tsx';
import { Legend } from '../review/compared-lines.tsx';
import { FamilyContext } from '../review/family-context.tsx';
import { useRecordDialog } from '../review/record-dialog.tsx';
import { useTree } from '../worker/tree-context.tsx';
import { BenchFrame, BenchTools } from './bench-frame.tsx';
import { FamilyChoice, LineTools, RecordColumn, TextDialog, useChoice } from './bench-parts.tsx';
import type { MergeView } from './merge-calls.ts';
import { benchSettings, chosenExtent, MergeSettings } from './settings.tsx';
import { text } from './text.ts';
import { type BenchControl, type BenchProps, useBench } from './use-bench.ts';

interface PartProps {
  readonly bench: BenchControl<MergeWorkspace, MergeView>;
  readonly view: MergeView;
  readonly subject: Subject;
}

/** The merge of one pair by hand: base, result and duplicate side by side. */
export function MergeBench(props: BenchProps): VNode {
  const { client } = useTree();
  const bench = useBench<MergeWorkspace, MergeView>(props, (input) =>
    client.call('mergeBench', input),
  );
  const [subject, setSubject] = useState<Subject>('person');
  return (
    <BenchFrame
      {...props}
      madeIn="merge"
      bench={bench}
      subject={subject}
      onSubject={setSubject}
      settings={<MergeSettings />}
    >
      {(view) => <Columns bench={bench} view={view} subject={subject} />}
    </BenchFrame>
  );
}

function Columns({ bench, view, subject }: PartProps): VNode {
  const { base, result, duplicate } = view[subject];
  const { act } = bench;
  const from = useChoice(view, subject);
  const to = useChoice(view, subject);
  const [isEditing, setEditing] = useState(false);
  const [openRecord, recordDialog] = useRecordDialog();
  const manner = { extent: chosenExtent(), keepOld: benchSettings.value.keepOld };
  const isPerson = subject === 'person';
  const families = { base: result.link?.id, duplicate: duplicate.link?.id };

  return (
    <>
      <BenchTools error={bench.error}>
        <LineTools
          source={duplicate}
          target={result}
          from={from.selected}
          to={to.selected}
          onCopy={(line, place) => act(['copy', subject, line, { ...manner, to: place }])}
          onReplace={(line, old) => act(['replace', subject, line, old, manner])}
          onJoin={(line, other, where) => act(['join', subject, line, other, where])}
          onDelete={() => act(['delete', subject, to.selected])}
          onAutoCopy={() => act(['autoCopy', subject])}
        />
        <span class="grow" />
        <Button
          kind="quiet"
          disabled={isPerson && view.hasUnsavedWork}
          onClick={() => act([isPerson ? 'swapPeople' : 'swapFamilies'])}
        >
          {text.swap}
        </Button>
        <Button
          icon="merge"
          disabled={view.person.duplicate.lines.length === 0}
          onClick={() => act(['mergeAll'])}
        >
          {text.takeAll}
        </Button>
        <DeleteDuplicate bench={bench} view={view} subject={subject} />
      </BenchTools>
      <div class="review-columns bench-columns">
        <div class="stack">
          <RecordColumn role={text.base} column={base} onOpen={openRecord} />
          {isPerson && <FamilyContext recordKey={base.link!.key} onOpen={openRecord} />}
        </div>
        <div class="stack bench-result">
          <RecordColumn
            role={text.result}
            column={result}
            choice={to}
            onOpen={openRecord}
            onEdit={() => setEditing(true)}
          >
            {!isPerson && (
              <FamilyChoice
                families={view.families.base}
                chosen={result.link}
                onChoose={(id) => act(['chooseFamilies', { ...families, base: id }])}
              />
            )}
          </RecordColumn>
        </div>
        <div class="stack">
          <RecordColumn role={text.duplicate} column={duplicate} choice={from} onOpen={openRecord}>
            {!isPerson && (
              <FamilyChoice
                families={view.families.duplicate}
                chosen={duplicate.link}
                onChoose={(id) => act(['chooseFamilies', { ...families, duplicate: id }])}
              />
            )}
          </RecordColumn>
          {isPerson && <FamilyContext recordKey={duplicate.link!.key} onOpen={openRecord} />}
        </div>
      </div>
      <Legend states={['identical', 'different', 'one-sided', 'auto-copyable', 'not-compared']} />
      {isEditing && (
        <TextDialog
          title={text.editText}
          initial={result.text}
          onApply={(typed) => bench.take(['retype', subject, typed])}
          onClose={() => setEditing(false)}
        />
      )}
      {recordDialog}
    </>
  );
}

/** Deleting the duplicate person finishes the pair, and so saves it. */
function DeleteDuplicate({ bench, view, subject }: PartProps): VNode {
  const { duplicate, warnings } = view[subject];
  const [isAsking, setAsking] = useState(false);
  const [redirects, setRedirects] = useState(true);
  const finish = subject === 'person' ? bench.save : bench.act;
  const remove = (): Promise<void> =>
    finish(['deleteDuplicate', subject, redirects ? 'redirect' : 'remove']);

  return (
    <>
      <Button
        kind="danger"
        disabled={duplicate.lines.length === 0 || bench.view.loading}
        onClick={warnings.length > 0 ? () => setAsking(true) : remove}
      >
        {text.deleteDuplicate}
      </Button>
      {isAsking && (
        <ConfirmDialog
          action={text.deleteDuplicate}
          onConfirm={remove}
          onClose={() => setAsking(false)}
        >
          <div class="stack">
            {warnings.map(({ code, message }) => (
              <Notice key={code} tone="warning">
                {message}
              </Notice>
            ))}
            {warnings.some(({ code }) => code === 'referenced') && (
              <Checkbox label={text.redirect} value={redirects} onChange={setRedirects} />
            )}
          </div>
        </ConfirmDialog>
      )}
    </>
  );
}
