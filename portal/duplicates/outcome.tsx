import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { PATHS } from '../../shared/jobs/paths.ts';
import { download } from '../app/files.ts';
import { plural } from '../app/text.ts';
import { usePending } from '../decisions/use-pending.ts';
import { Button } from '../design/button.tsx';
import { ConfirmDialog } from '../design/dialog.tsx';
import { Icon } from '../design/icon.tsx';
import { Menu } from '../design/popover.tsx';
import { SettingsForm } from '../design/settings-form.tsx';
import { useJob } from '../jobs/open-job.ts';
import { benchSettings } from '../merge/settings.tsx';
import { settingText } from '../merge/text.ts';
import { useTree } from '../worker/tree-context.tsx';
import type { Merging } from './decided.ts';
import { text } from './text.ts';

/** The way from the decisions to the file that they make. */
export function Outcome(): VNode {
  const job = useJob();
  const { merges, syncs } = job.decisions.document.value;
  const isDone = usePending(['merges', 'syncs', 'syncToDo']) === false;
  if (isDone && job.has(PATHS.mergeLog)) {
    return (
      <a class="button primary" href={job.href('overview')}>
        <Icon name="download" />
        {text.results}
      </a>
    );
  }
  return (
    <Button
      icon="merge"
      disabled={merges.length + syncs.length === 0}
      onClick={() => job.runAgain()}
    >
      {job.details.secondFileName === undefined ? text.makeMerged : text.makeSynced}
    </Button>
  );
}

/** The files as they are now or were a few decisions ago, without a run, and the way back to none. */
export function Snapshots({ merging }: { merging: Merging }): VNode {
  const job = useJob();
  const { client } = useTree();
  const [isAbandoning, setAbandoning] = useState(false);
  const { secondFileName } = job.details;
  const [section, ending] =
    secondFileName === undefined ? (['merges', '_mer'] as const) : (['syncs', '_syn'] as const);
  const made = merging[section].length;

  const save = async (count: number): Promise<void> => {
    const files = await client.call('mergedFiles', {
      ...merging,
      [section]: merging[section].slice(0, count),
    });
    const names = [job.fileName, secondFileName];
    files.forEach((file, at) =>
      download(job.downloadName(`${ending}_${count}.ged`, names[at]), file),
    );
  };
  const counts = Array.from(
    { length: Math.min(made, 1 + benchSettings.value.snapshots) },
    (_, back) => made - back,
  );
  const items = [
    ...counts.map((count) => ({ label: plural(text.snapshot, count), act: () => save(count) })),
    { label: text.abandon, act: () => setAbandoning(true) },
  ];
  return (
    <>
      <Menu icon="more" label={text.snapshots} disabled={made === 0} items={items}>
        <div class="review-menu-note">
          <SettingsForm settings={benchSettings} labels={settingText} only={['snapshots']} />
        </div>
      </Menu>
      {isAbandoning && (
        <ConfirmDialog
          action={text.abandon}
          onConfirm={() => job.decisions.removeMatching({ section })}
          onClose={() => setAbandoning(false)}
        >
          {plural(text.abandonWarning, made)}
        </ConfirmDialog>
      )}
    </>
  );
}
