import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Name } from '../../shared/api/common.ts';
import { useAction } from '../app/use-action.ts';
import { Button } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { TextField } from '../design/fields.tsx';
import { words } from './words.ts';

export function nameError(name: string): string | undefined {
  return name === '' || Name.safeParse(name).success ? undefined : words.nameRule;
}

/** A button that asks for the name of a new collection or decision set. */
export function CreateNamed({
  label,
  onCreate,
}: {
  label: string;
  onCreate: (name: string) => Promise<void>;
}): VNode {
  const [name, setName] = useState<string>();
  const { error, run } = useAction();
  const submit = (event: Event): void => {
    event.preventDefault();
    if (!name || nameError(name)) return;
    void run(async () => {
      await onCreate(name);
      setName(undefined);
    });
  };
  return (
    <>
      <Button kind="primary" icon="plus" onClick={() => setName('')}>
        {label}
      </Button>
      {name !== undefined && (
        <Dialog title={label} onClose={() => setName(undefined)}>
          <form class="stack" onSubmit={submit}>
            <TextField
              label={words.name}
              error={nameError(name) ?? error}
              value={name}
              onChange={setName}
            />
            <Button kind="primary" type="submit">
              {words.create}
            </Button>
          </form>
        </Dialog>
      )}
    </>
  );
}
