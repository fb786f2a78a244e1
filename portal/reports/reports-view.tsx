import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ReportOutcome } from '../../shared/results/reports.ts';
import { changeQuery, queryValue } from '../app/router.ts';
import { useAsync } from '../app/use-async.ts';
import { Button } from '../design/button.tsx';
import { Menu } from '../design/popover.tsx';
import { Loaded, Notice } from '../design/states.tsx';
import { useJob } from '../jobs/open-job.ts';
import { words } from '../jobs/words.ts';
import { childrenOf, loadCatalogue, nodeAt, type OptionNode } from '../options/schema.ts';
import { common } from '../app/common-text.ts';
import { useAccount } from '../session/session.ts';
import { AskDialog } from './ask-dialog.tsx';
import { saveFolder } from './folder.ts';
import { Reader } from './reader.tsx';
import { reportTitle, text } from './text.ts';

/** It is an app, which cannot run where scripts do not. */
const NEEDS_SCRIPTS = 'explorer';

export default function ReportsView(): VNode {
  const { api } = useAccount();
  const job = useJob();
  const loaded = useAsync(
    () => Promise.all([job.result('reports'), job.result('options'), loadCatalogue(api)]),
    [job],
  );
  const [asked, setAsked] = useState<OptionNode>();

  return (
    <Loaded of={loaded}>
      {([{ reports }, options, { root }]) => (
        <div class="page stack roomy">
          <section class="stack">
            <h2>{text.made}</h2>
            {reports.length === 0 ? (
              <p class="muted">{text.none}</p>
            ) : (
              <ul class="card rows">
                {reports.map((report) => (
                  <Made key={report.audience + report.name} report={report} />
                ))}
              </ul>
            )}
          </section>
          <section class="stack">
            <h2>{text.ask}</h2>
            <div class="report-kinds">
              {childrenOf(nodeAt(root, ['render'])!).map((kind) => (
                <button
                  key={kind.path.at(-1)}
                  type="button"
                  class="card"
                  onClick={() => setAsked(kind)}
                >
                  <strong>{reportTitle(kind.path.at(-1)!)}</strong>
                  <span class="small muted" lang="en">
                    {kind.schema.description}
                  </span>
                </button>
              ))}
            </div>
          </section>
          {asked && (
            <AskDialog
              root={root}
              report={asked}
              initial={options}
              onClose={() => setAsked(undefined)}
            />
          )}
        </div>
      )}
    </Loaded>
  );
}

function Made({
  report: { name, audience, reason, warnings, files },
}: {
  report: ReportOutcome;
}): VNode {
  const job = useJob();
  const folder = `${audience}/${name}`;
  const page = name === NEEDS_SCRIPTS ? undefined : files.find((file) => file.endsWith('.html'));
  const documents = files.filter((file) => !file.endsWith('.html'));
  const downloads = [
    ...documents.map((file) => ({ label: file, act: () => job.save(`${folder}/${file}`) })),
    { label: `${name}.zip`, act: () => saveFolder(job, folder) },
  ];

  return (
    <li>
      <div class="grow">
        <strong>{reportTitle(name)}</strong>{' '}
        <span class="badge" data-tone={audience === 'public' ? 'success' : 'warning'}>
          {text[audience]}
        </span>
        {warnings.map((warning) => (
          <p key={warning} class="small muted">
            {warning}
          </p>
        ))}
        {reason && <Notice tone="error">{reason}</Notice>}
      </div>
      {page && (
        <Button icon="book" onClick={() => changeQuery({ read: folder }, 'push')}>
          {words.read}
        </Button>
      )}
      {files.length > 0 && (
        <Menu icon="download" label={common.download} showLabel items={downloads} />
      )}
      {page && queryValue('read') === folder && (
        <Reader
          title={reportTitle(name)}
          path={`${folder}/${page}`}
          onClose={() => changeQuery({ read: undefined })}
        />
      )}
    </li>
  );
}
