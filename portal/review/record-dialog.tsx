import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useAsync } from '../app/use-async.ts';
import { IconButton } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { Loaded } from '../design/states.tsx';
import { RecordViewer } from '../explore/records/record-viewer.tsx';
import { useJob } from '../jobs/open-job.ts';
import type { RecordKey } from '../worker/protocol.ts';
import { TreeProvider } from '../worker/tree-context.tsx';
import { review } from './text.ts';

export type OpenRecord = (key: RecordKey, inSecond?: boolean) => void;

/** A way to open any record as it was uploaded, and the dialog that shows it. */
export function useRecordDialog(): [OpenRecord, VNode | undefined] {
  const [opened, setOpened] = useState<{ first: RecordKey; inSecond: boolean }>();
  return [
    (first, inSecond = false) => setOpened({ first, inSecond }),
    opened && <RecordDialog {...opened} onClose={() => setOpened(undefined)} />,
  ];
}

function RecordDialog({
  first,
  inSecond,
  onClose,
}: {
  first: RecordKey;
  inSecond: boolean;
  onClose: () => void;
}): VNode {
  const job = useJob();
  const trees = useAsync(() => job.trees(), [job]);
  const [trail, setTrail] = useState([first]);
  const secondName = inSecond ? job.details.secondFileName : undefined;
  const back = trail.length > 1 && (
    <IconButton icon="left" label={review.previous} onClick={() => setTrail(trail.slice(0, -1))} />
  );
  return (
    <Dialog title={`${review.record} · ${secondName ?? job.fileName}`} wide onClose={onClose}>
      <Loaded of={trees}>
        {({ uploaded, second }) => (
          <TreeProvider source={secondName === undefined ? uploaded : second}>
            <RecordViewer
              recordKey={trail.at(-1)!}
              withReferences
              actions={back}
              onOpen={(key) => setTrail([...trail, key])}
            />
          </TreeProvider>
        )}
      </Loaded>
    </Dialog>
  );
}
