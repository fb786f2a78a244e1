import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { common } from '../app/common-text.ts';
import { fill } from '../app/text.ts';
import { IconButton } from '../design/button.tsx';
import { Icon } from '../design/icon.tsx';
import { formatBytes } from '../jobs/words.ts';
import { useAccount } from '../session/session.ts';
import { text } from './text.ts';

interface DropZoneProps {
  readonly files: readonly File[];
  readonly onChange: (files: readonly File[]) => void;
}

export function DropZone({ files, onChange }: DropZoneProps): VNode {
  const size = formatBytes(useAccount().maxUploadBytes);
  const [isOver, setOver] = useState(false);
  const add = (more: FileList | null | undefined): void => onChange([...files, ...(more ?? [])]);
  const drag = (event: DragEvent): void => {
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') add(event.dataTransfer?.files);
  };

  return (
    <div>
      <label
        class="drop-zone"
        data-over={isOver}
        onDragOver={drag}
        onDragLeave={drag}
        onDrop={drag}
      >
        <Icon name="upload" />
        <strong>{text.drop}</strong>
        <span class="muted">{fill(text.dropHint, { size })}</span>
        <input
          class="visually-hidden"
          type="file"
          multiple
          onChange={({ currentTarget: input }) => {
            add(input.files);
            input.value = '';
          }}
        />
      </label>
      <ul class="rows">
        {files.map((file, at) => (
          <li key={file}>
            <Icon name="records" />
            <strong class="grow">{file.name}</strong>
            {at === 1 && (
              <span class="badge" data-tone="info">
                {text.second}
              </span>
            )}
            <span class="muted">{formatBytes(file.size)}</span>
            <IconButton
              icon="close"
              label={`${common.remove}: ${file.name}`}
              onClick={() => onChange(files.filter((other) => other !== file))}
            />
          </li>
        ))}
      </ul>
    </div>
  );
}
