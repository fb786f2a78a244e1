import './overview.css';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { PATHS } from '../../shared/jobs/paths.ts';
import type { Findings } from '../../shared/results/findings.ts';
import type { Protection } from '../../shared/results/protection.ts';
import { href } from '../app/address.ts';
import { formatNumber } from '../app/text.ts';
import { useAsync } from '../app/use-async.ts';
import { usePending } from '../decisions/use-pending.ts';
import { Button } from '../design/button.tsx';
import { GrowingList } from '../design/growing-list.tsx';
import { Loaded, Notice } from '../design/states.tsx';
import { useDismissed } from '../findings/use-dismissed.ts';
import { type OpenJob, useJob } from '../jobs/open-job.ts';
import { formatInstant, words } from '../jobs/words.ts';
import { ChangesCard } from './changes.tsx';
import { Downloads } from './downloads.tsx';
import { type Priority, priorities } from './priorities.ts';
import { protectionText, text } from './text.ts';

/** A job lists the pairs of its upload, and so also those that it went on to merge. */
async function pairsLeft(job: OpenJob): Promise<number> {
  const { pairs } = await job.result('duplicates');
  const { entries } = job.has(PATHS.mergeLog) ? await job.result('mergeLog') : { entries: [] };
  const done = new Set(entries.flatMap(({ a, b }) => [`${a}@${b}`, `${b}@${a}`]));
  return pairs.filter(({ a, b }) => !done.has(`${a}@${b}`)).length;
}

export default function Overview(): VNode {
  const job = useJob();
  const results = useAsync(
    () => Promise.all([job.result('findings'), pairsLeft(job), job.result('protection')]),
    [job],
  );
  return (
    <Loaded of={results}>
      {([findings, pairs, protection]) => <Page {...{ findings, pairs, protection }} />}
    </Loaded>
  );
}

function Page({
  findings,
  pairs,
  protection,
}: {
  findings: Findings;
  pairs: number;
  protection: Protection;
}): VNode {
  const job = useJob();
  const dismissed = useDismissed();
  const open = useMemo(
    () => findings.findings.filter(({ fingerprint }) => !dismissed.has(fingerprint)),
    [findings, dismissed],
  );
  const { individuals = 0, families = 0 } = job.details.counts ?? {};
  const figures = [
    [text.people, individuals, 'explore'],
    [text.families, families, 'explore'],
    [words.findings, open.length, 'findings'],
    [text.pairs, pairs, 'duplicates'],
    [text.isProtected, protection.people.length, 'reduce'],
  ] as const;

  return (
    <div class="page overview">
      <PendingDecisions />
      {findings.omitted !== undefined && (
        <Notice tone="info">
          {text.omitted} {formatNumber(findings.omitted)}
        </Notice>
      )}
      <div class="overview-figures">
        {figures.map(([label, count, tab]) => (
          <a key={label} class="card" href={job.href(tab)}>
            <strong>{formatNumber(count)}</strong> {label}
          </a>
        ))}
      </div>
      <div class="overview-main">
        {job.has(PATHS.changes) && <ChangesCard />}
        <FixFirst items={priorities(findings, open)} />
        <Protected protection={protection} />
      </div>
      <div class="overview-side">
        <Downloads />
        <FileFacts />
      </div>
    </div>
  );
}

function PendingDecisions(): VNode | null {
  const job = useJob();
  if (!usePending()) return null;
  return (
    <Notice tone="info">
      <div class="cluster">
        <span class="grow">{text.pending}</span>
        <Button onClick={() => job.runAgain()}>{words.runAgain}</Button>
      </div>
    </Notice>
  );
}

function FixFirst({ items }: { items: readonly Priority[] }): VNode {
  const job = useJob();
  const row = ({ kind, severity, title, example, count }: Priority): VNode => (
    <>
      <div class="grow">
        <a href={job.href('findings', { kind })}>{title}</a>
        <p class="small muted overview-example">{example}</p>
      </div>
      <span class="badge" data-tone={severity}>
        {words[severity]}
        {count > 1 && ` × ${formatNumber(count)}`}
      </span>
    </>
  );
  return (
    <section class="card stack">
      <div class="page-head">
        <h2>{text.fixFirst}</h2>
        {items.length > 0 && <a href={job.href('findings')}>{text.allFindings}</a>}
      </div>
      {items.length === 0 ? (
        <p class="muted">{text.nothingToFix}</p>
      ) : (
        <GrowingList items={items} row={row} />
      )}
    </section>
  );
}

function Protected({ protection: { people, rules } }: { protection: Protection }): VNode {
  const job = useJob();
  const row = ({ id, name, reason, outcome }: Protection['people'][number]): VNode => (
    <>
      <div class="grow">
        <strong>{name || id}</strong>
        <p class="small muted">{protectionText(reason)}</p>
      </div>
      <span class="badge">{words[outcome]}</span>
    </>
  );
  return (
    <section class="card stack">
      <div class="page-head">
        <h2>{text.whoIsProtected}</h2>
        <a href={job.href('explore', { public: 'yes' })}>{text.asPublic}</a>
      </div>
      <p class="muted">{rules.map((rule) => protectionText(rule)).join(' ')}</p>
      {people.length === 0 ? <p>{text.nobody}</p> : <GrowingList items={people} row={row} />}
    </section>
  );
}

function FileFacts(): VNode {
  const { input, expiresAt, decisionSet, source } = useJob().details;
  const facts = [
    [text.program, input?.program],
    [text.version, input?.version],
    [text.encoding, input?.encoding],
    [words.decisionSet, decisionSet],
    [text.keptUntil, expiresAt && formatInstant(expiresAt)],
    [text.source, source && <a href={href(['jobs', source])}>{text.earlierJob}</a>],
  ] as const;
  return (
    <section class="card stack">
      <h2>{text.file}</h2>
      <dl class="facts">
        {facts
          .filter(([, value]) => Boolean(value))
          .map(([label, value]) => (
            <>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </>
          ))}
      </dl>
    </section>
  );
}
