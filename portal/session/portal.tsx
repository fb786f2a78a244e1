import './portal.css';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { href } from '../app/address.ts';
import { Frame } from '../app/frame.tsx';
import { address, navigate } from '../app/router.ts';
import { defineText } from '../app/text.ts';
import { useAsync } from '../app/use-async.ts';
import { CollectionList } from '../collections/collection-list.tsx';
import { CollectionView } from '../collections/collection-view.tsx';
import { DecisionSets } from '../decisions/decision-sets.tsx';
import { IconButton } from '../design/button.tsx';
import { Loaded } from '../design/states.tsx';
import { NavTabs } from '../design/tabs.tsx';
import { JobList } from '../jobs/job-list.tsx';
import { JobView } from '../jobs/job-view.tsx';
import { words } from '../jobs/words.ts';
import { UploadView } from '../upload/upload-view.tsx';
import {
  type Account,
  AccountContext,
  client,
  rememberSignIn,
  signOut,
  useAccount,
} from './session.ts';
import { SignIn } from './sign-in.tsx';

const text = defineText({
  areas: ['Main', 'Hauptmenü', 'Menu principal', 'Menu principal'],
  signOut: ['Sign out', 'Abmelden', 'Se déconnecter', 'Terminar sessão'],
});

/** The whole app, as far as the token reaches. */
export function Portal(): VNode {
  const api = client.value;
  const loaded = useAsync(
    async (signal): Promise<Account | undefined> => {
      if (api === undefined) return undefined;
      const session = await api.call('getSession', { signal });
      rememberSignIn(session);
      return { ...session, api };
    },
    [api],
  );
  const account = loaded.value?.api === api ? loaded.value : undefined;

  return (
    <Frame title="gedflow" home="#/" tools={account && <Tools account={account} />}>
      {api === undefined ? (
        <SignIn />
      ) : (
        <Loaded of={{ ...loaded, value: account }}>
          {(value) => (
            <AccountContext.Provider value={value}>
              <Place />
            </AccountContext.Provider>
          )}
        </Loaded>
      )}
    </Frame>
  );
}

function Tools({ account }: { account: Account }): VNode {
  const [area = 'jobs'] = address.value.path;
  const areas = [
    ['jobs', words.jobs],
    ['collections', words.collections],
    ['decision-sets', words.decisionSets],
  ] as const;
  const tabs = areas.map(([name, label]) => ({
    label,
    href: href([name]),
    isCurrent: name === (area === 'upload' ? 'jobs' : area),
  }));
  return (
    <>
      {account.role === 'key' && <NavTabs label={text.areas} tabs={tabs} />}
      <IconButton class="sign-out" icon="leave" label={text.signOut} onClick={signOut} />
    </>
  );
}

function Place(): VNode {
  const { jobId } = useAccount();
  const [area, name] = address.value.path;
  if (area === 'jobs' && name !== undefined) return <JobView key={name} id={name} />;
  if (jobId !== undefined) return <Redirect to={href(['jobs', jobId])} />;

  switch (area) {
    case 'upload':
      return <UploadView key={address.value.query.toString()} />;
    case 'collections':
      return name === undefined ? <CollectionList /> : <CollectionView key={name} name={name} />;
    case 'decision-sets':
      return <DecisionSets chosen={name} />;
    default:
      return <JobList />;
  }
}

function Redirect({ to }: { to: string }): VNode {
  useEffect(() => navigate(to, 'replace'), [to, address.value]);
  return <></>;
}
