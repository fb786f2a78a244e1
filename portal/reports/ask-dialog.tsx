import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { JsonObject } from '../../shared/api/common.ts';
import type { ReportOutcome } from '../../shared/results/reports.ts';
import { common } from '../app/common-text.ts';
import { useAction } from '../app/use-action.ts';
import { Button } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { choicesOf } from '../design/fields.tsx';
import { Notice } from '../design/states.tsx';
import { Segments } from '../design/tabs.tsx';
import { useJob } from '../jobs/open-job.ts';
import { valueAt, withValue } from '../options/document.ts';
import { OptionList } from '../options/option-list.tsx';
import { childrenOf, isFilter, nodeAt, type OptionNode } from '../options/schema.ts';
import { ReportDescription, STRUCTURE } from './description.tsx';
import { reportTitle, text } from './text.ts';
import { useAudiences } from './use-audiences.ts';

/** A report with more options than this shows only its people and formats at first. */
const FEW_OPTIONS = 6;

const LISTS = { public: ['reports'], private: ['privateReports'] } as const;
const TIDY_STEPS = ['tidy', 'steps'];

interface AskDialogProps {
  readonly root: OptionNode;
  /** The report's section of the options. */
  readonly report: OptionNode;
  readonly initial: JsonObject;
  readonly onClose: () => void;
}

/** Asks for a report, which a new run of the same upload makes. */
export function AskDialog({ root, report, initial, onClose }: AskDialogProps): VNode {
  const job = useJob();
  const name = report.path.at(-1)!;
  const [options, setOptions] = useState(initial);
  const [audience, setAudience] = useState<ReportOutcome['audience']>('private');
  const publicLabel = useAudiences().public.label;
  const { isBusy, error, run } = useAction();

  const isStructure = report.path[0] === STRUCTURE[0];
  const all = childrenOf(report);
  const isMain = ({ path, schema }: OptionNode): boolean =>
    all.length <= FEW_OPTIONS ||
    schema.format === 'person' ||
    isFilter(schema) ||
    path.at(-1) === 'formats';
  const rest = all.filter((node) => !isMain(node));
  const editing = { options, onChange: setOptions, hasTree: true };

  const make = (): Promise<void> => {
    const list = isStructure ? TIDY_STEPS : LISTS[audience];
    const before = (valueAt(options, list) ?? nodeAt(root, list)?.schema.default ?? []) as string[];
    return job.runAgain(withValue(options, list, [...new Set([...before, name])]), 'reports', {
      read: `${audience}/${name}`,
    });
  };
  const actions = (
    <>
      {error && (
        <div class="dialog-notice">
          <Notice tone="error">{error}</Notice>
        </div>
      )}
      <Button onClick={onClose}>{common.cancel}</Button>
      <Button kind="primary" disabled={isBusy} onClick={() => run(make)}>
        {text.make}
      </Button>
    </>
  );
  return (
    <Dialog title={reportTitle(name)} wide onClose={onClose} actions={actions}>
      <div class="stack">
        <p class="muted">
          <ReportDescription of={report} />
        </p>
        {!isStructure && (
          <div class="cluster">
            <Segments
              label={text.audience}
              value={audience}
              choices={choicesOf(['private', 'public'], { ...text, public: publicLabel })}
              onChange={setAudience}
            />
            <span class="small muted">{text[`${audience}Hint`]}</span>
          </div>
        )}
        <OptionList nodes={all.filter(isMain)} {...editing} />
        {rest.length > 0 && (
          <details class="option-section" open={rest.length === all.length}>
            <summary>
              <span class="option-name">{text.moreOptions}</span>
            </summary>
            <OptionList nodes={rest} {...editing} />
          </details>
        )}
      </div>
    </Dialog>
  );
}
