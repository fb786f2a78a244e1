import type { VNode } from 'preact';
import type { ReportOutcome } from '../../shared/results/reports.ts';
import { common } from '../app/common-text.ts';
import { changeQuery, queryValue } from '../app/router.ts';
import { Button } from '../design/button.tsx';
import { Menu } from '../design/popover.tsx';
import { Notice } from '../design/states.tsx';
import { useJob } from '../jobs/open-job.ts';
import { words } from '../jobs/words.ts';
import { failureText } from '../translation/failure-text.ts';
import { saveFolder } from './folder.ts';
import { NEEDS_SCRIPTS, Reader } from './reader.tsx';
import { reportTitle, text } from './text.ts';
import { useAudiences } from './use-audiences.ts';

const STRUCTURE_FOLDER = 'private/tidy';
const STRUCTURE_REPORT: ReportOutcome = {
  name: 'inspect',
  audience: 'private',
  status: 'made',
  warnings: [],
  files: ['structure.html', 'structure.txt', 'structure.json'],
};

export function MadeReports({ reports }: { reports: readonly ReportOutcome[] }): VNode {
  const hasStructure = useJob().has(`${STRUCTURE_FOLDER}/structure.html`);
  if (reports.length === 0 && !hasStructure) return <p class="muted">{text.none}</p>;
  return (
    <ul class="card rows">
      {reports.map((report) => (
        <Made key={report.audience + report.name} report={report} />
      ))}
      {hasStructure && <Made report={STRUCTURE_REPORT} sharedFolder={STRUCTURE_FOLDER} />}
    </ul>
  );
}

interface MadeProps {
  readonly report: ReportOutcome;
  /** Where its files lie among others, if it has no folder of its own. */
  readonly sharedFolder?: string;
}

function Made({ report, sharedFolder }: MadeProps): VNode {
  const { name, audience, reason, warnings, files } = report;
  const job = useJob();
  const { label, tone } = useAudiences()[audience];
  const key = `${audience}/${name}`;
  const folder = sharedFolder ?? key;
  const page = name === NEEDS_SCRIPTS ? undefined : files.find((file) => file.endsWith('.html'));
  const downloads = [
    ...files
      .filter((file) => sharedFolder !== undefined || !file.endsWith('.html'))
      .map((file) => ({ label: file, act: () => job.save(`${folder}/${file}`) })),
    ...(sharedFolder ? [] : [{ label: `${name}.zip`, act: () => saveFolder(job, folder) }]),
  ];

  return (
    <li>
      <div class="grow">
        <strong>{reportTitle(name)}</strong>{' '}
        <span class="badge" data-tone={tone}>
          {label}
        </span>
        {warnings.map((warning) => (
          <p key={warning} class="small muted">
            {warning}
          </p>
        ))}
        {reason && <Notice tone="error">{failureText(reason)}</Notice>}
      </div>
      {page && (
        <Button icon="book" onClick={() => changeQuery({ read: key }, 'push')}>
          {words.read}
        </Button>
      )}
      {files.length > 0 && (
        <Menu icon="download" label={common.download} showLabel items={downloads} />
      )}
      {page && queryValue('read') === key && (
        <Reader
          title={reportTitle(name)}
          path={`${folder}/${page}`}
          onClose={() => changeQuery({ read: undefined })}
        />
      )}
    </li>
  );
}
