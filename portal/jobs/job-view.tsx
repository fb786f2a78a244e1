import './jobs.css';
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { isFinal, type JobDetails } from '../../shared/api/jobs.ts';
import { href } from '../app/address.ts';
import { address } from '../app/router.ts';
import { useAsync } from '../app/use-async.ts';
import { Boundary, Loaded } from '../design/states.tsx';
import { NavTabs } from '../design/tabs.tsx';
import { PublicResults } from '../overview/public-results.tsx';
import { useAccount } from '../session/session.ts';
import { TreeProvider } from '../worker/tree-context.tsx';
import { JobMenu, RunAgainButton } from './job-actions.tsx';
import { JobContext, OpenJob, useJob } from './open-job.ts';
import { Progress } from './progress.tsx';
import { type Tab, TABS } from './tabs.ts';
import { formatInstant, words } from './words.ts';

/** One job: its progress, and then its results. */
export function JobView({ id }: { id: string }): VNode {
  const { api } = useAccount();
  const [details, setDetails] = useState<JobDetails>();
  const followed = useAsync(
    (signal) => api.waitFor(id, { signal, onUpdate: setDetails }),
    [api, id],
  );
  const job = useMemo(() => details && new OpenJob(api, details), [api, details]);

  useEffect(() => {
    document.title = [details?.fileName, 'gedflow'].filter(Boolean).join(' · ');
    return () => void (document.title = 'gedflow');
  }, [details?.fileName]);

  return (
    <Loaded of={{ ...followed, value: job }}>
      {(value) => (
        <JobContext.Provider value={value}>
          <Layout />
        </JobContext.Provider>
      )}
    </Loaded>
  );
}

function Layout(): VNode {
  const { role } = useAccount();
  const job = useJob();
  const { status, description, collection, createdAt, secondFileName } = job.details;
  const hasResults = status === 'succeeded';
  if (role === 'public') return hasResults ? <PublicResults /> : <Progress job={job.details} />;

  const current = TABS.find(({ name }) => name === address.value.path[2]) ?? TABS[0]!;
  const tabs = TABS.map(({ name }) => ({
    label: words[name],
    href: job.href(name),
    isCurrent: name === current.name,
  }));
  return (
    <>
      <div class="job-bar">
        <div class="job-title">
          <h1 class="truncate">{[job.fileName, secondFileName].filter(Boolean).join(' + ')}</h1>
          <p class="small muted truncate">
            {collection && role === 'key' && (
              <>
                <a href={href(['collections', collection])}>{collection}</a> ·{' '}
              </>
            )}
            {[description, formatInstant(createdAt)].filter(Boolean).join(' · ')}
          </p>
        </div>
        {hasResults && <NavTabs label={job.fileName} tabs={tabs} />}
        <div class="job-tools">
          {hasResults && <RunAgainButton />}
          {role === 'key' && isFinal(status) && <JobMenu />}
        </div>
      </div>
      <div class="job-body">
        <Boundary resetOn={current}>
          {hasResults ? <TabHost tab={current} /> : <Progress job={job.details} />}
        </Boundary>
      </div>
    </>
  );
}

/** Tabs that show the same tree share its worker. */
function TabHost({ tab }: { tab: Tab }): VNode {
  const job = useJob();
  const ready = useAsync(async () => {
    const [trees] = await Promise.all([job.trees(), job.decisions.load()]);
    return trees;
  }, [job]);
  const view = <TabView key={tab.name} tab={tab} />;
  return (
    <Loaded of={ready}>
      {(trees) => (tab.tree ? <TreeProvider source={trees[tab.tree]}>{view}</TreeProvider> : view)}
    </Loaded>
  );
}

function TabView({ tab }: { tab: Tab }): VNode {
  return <Loaded of={useAsync(tab.load, [])}>{({ default: View }) => <View />}</Loaded>;
}
