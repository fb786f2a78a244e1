import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { common } from '../../app/common-text.ts';
import { changeQuery } from '../../app/router.ts';
import type { Async } from '../../app/use-async.ts';
import { Button, IconButton } from '../../design/button.tsx';
import { Loaded } from '../../design/states.tsx';
import type { RecordKey } from '../../worker/protocol.ts';
import { useCall } from '../../worker/tree-context.tsx';
import { PersonPicker } from '../picker/person-picker.tsx';
import { SelectLink } from '../record-name.tsx';
import type { KinPath } from './calls.ts';
import { text } from './text.ts';

interface PathPanelProps {
  readonly from: RecordKey;
  readonly to: RecordKey | undefined;
  readonly path: Async<KinPath | null>;
}

export function PathPanel({ from, to, path }: PathPanelProps): VNode {
  const [isPicking, setPicking] = useState(false);
  const start = useCall('firstKin', { keys: [from] }).value;
  return (
    <section class="floating graph-path stack" aria-label={text.path}>
      <div class="cluster">
        <h2 class="eyebrow grow">
          {text.pathFrom} {start?.name}
        </h2>
        <IconButton
          icon="close"
          label={common.close}
          onClick={() => changeQuery({ from: undefined, to: undefined })}
        />
      </div>
      {to === undefined ? (
        <p class="muted">{text.pathHint}</p>
      ) : (
        <Loaded of={path}>
          {(found) =>
            found === null ? (
              <p role="status">{text.noPath}</p>
            ) : (
              <>
                <ol class="plain-list">
                  {found.people.map((person) => (
                    <li key={person.key}>
                      <SelectLink to={person} />
                    </li>
                  ))}
                </ol>
                <p class="muted small">{found.relationship}</p>
              </>
            )
          }
        </Loaded>
      )}
      <Button icon="person" onClick={() => setPicking(true)}>
        {text.pathTo}…
      </Button>
      {isPicking && (
        <PersonPicker
          title={text.pathTo}
          onPick={({ key }) => changeQuery({ to: key, at: key }, 'push')}
          onClose={() => setPicking(false)}
        />
      )}
    </section>
  );
}
