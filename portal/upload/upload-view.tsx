import './upload.css';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { JsonObject } from '../../shared/api/common.ts';
import { href } from '../app/address.ts';
import { language } from '../app/appearance.ts';
import { common } from '../app/common-text.ts';
import { navigate, queryValue } from '../app/router.ts';
import { fill } from '../app/text.ts';
import { useAction } from '../app/use-action.ts';
import { useAsync } from '../app/use-async.ts';
import { Button } from '../design/button.tsx';
import { TextField } from '../design/fields.tsx';
import { ErrorState, Loaded, Notice } from '../design/states.tsx';
import { nameError } from '../jobs/create-named.tsx';
import { formatBytes, words } from '../jobs/words.ts';
import { valueAt } from '../options/document.ts';
import { PresetField } from '../options/preset-field.tsx';
import { useAccount } from '../session/session.ts';
import { DropZone } from './drop-zone.tsx';
import { savedOptions, type StartingPoint, startingPoint } from './starting-point.ts';
import { text } from './text.ts';

export function UploadView(): VNode {
  const { api } = useAccount();
  const start = useAsync(
    () => startingPoint(api, queryValue('after'), queryValue('collection')),
    [api],
  );
  return (
    <div class="page narrow stack roomy">
      <h1>{words.upload}</h1>
      <Loaded of={start}>{(value) => <Form start={value} />}</Loaded>
    </div>
  );
}

function filesError(files: readonly File[], maxBytes: number): string | undefined {
  if (files.length > 2) return text.tooMany;
  const large = files.find(({ size }) => size > maxBytes);
  return large && fill(text.tooLarge, { name: large.name, size: formatBytes(maxBytes) });
}

function Form({ start }: { start: StartingPoint }): VNode {
  const { api, maxUploadBytes } = useAccount();
  const [files, setFiles] = useState<readonly File[]>([]);
  const [description, setDescription] = useState(start.description ?? '');
  const [collection, setCollection] = useState(start.collection ?? '');
  const [decisionSet, setDecisionSet] = useState(start.decisionSet ?? '');

  const [sentShare, setSentShare] = useState<number>();
  const sending = useRef<AbortController>(undefined);
  const { isBusy, error, run } = useAction();
  useEffect(() => () => sending.current?.abort(), []);

  // Naming a collection that exists brings up its options, which are then the ones to change.
  const isJoining = collection !== start.collection && start.collections.includes(collection);
  const joined = useAsync(
    async () => (isJoining ? savedOptions(api, collection) : undefined),
    [isJoining && collection],
  );
  const basis = joined.value ?? start.options;
  const [edits, setEdits] = useState<ReadonlyMap<JsonObject, JsonObject>>(new Map());
  const options = edits.get(basis) ?? basis;
  const setOptions = (changed: JsonObject): void => setEdits(new Map(edits).set(basis, changed));

  const send = async (): Promise<void> => {
    const [file, secondFile] = files;
    const { signal } = (sending.current = new AbortController());
    const own = { ...(language.value !== 'en' && { language: language.value }), ...options };
    setSentShare(undefined);
    // A collection's saved options lie under an upload's, where one that was reset would live on.
    if (collection)
      await api.call('saveCollection', { params: { name: collection }, body: { options: own } });

    const inherited = start.earlier?.hasOwnDecisions
      ? await api.call('exportDecisions', { params: { holder: 'jobs', name: start.earlier.id } })
      : undefined;
    if (inherited && (decisionSet || collection)) {
      const params = {
        holder: decisionSet ? 'decision-sets' : 'collections',
        name: decisionSet || collection,
      } as const;
      await api.call('saveDecisions', { params, body: inherited });
    }

    const submission = {
      file: file!,
      fileName: file!.name,
      secondFile,
      secondFileName: secondFile?.name,
      options: own,
      description: description.trim() || undefined,
      collection: collection || undefined,
      decisionSet: decisionSet || undefined,
      decisions: decisionSet || collection ? undefined : inherited,
    };
    let created: string | undefined;
    try {
      const id = await api.submit(submission, {
        signal,
        onCreated: (known) => (created = known),
        onProgress: (sent, total) => setSentShare(sent / (total || 1)),
      });
      navigate(href(['jobs', id]));
    } catch (failure) {
      // Left alone, it would wait a day for its file.
      if (created) await api.call('cancelJob', { params: { id: created } }).catch(() => undefined);
      throw signal.aborted ? new Error(text.cancelled) : failure;
    }
  };

  const fault = filesError(files, maxUploadBytes);
  const isLoading = isJoining && (joined.loading || joined.error !== undefined);
  const isReady =
    files.length > 0 && !(fault ?? nameError(collection) ?? nameError(decisionSet)) && !isLoading;
  const inheritsFrom = isJoining ? collection : (start.earlier?.fileName ?? start.collection);
  return (
    <div class="card stack upload-form">
      <DropZone files={files} onChange={setFiles} />
      {joined.error !== undefined && <ErrorState error={joined.error} retry={joined.retry} />}
      {fault && <Notice tone="error">{fault}</Notice>}
      <TextField label={text.description} value={description} onChange={setDescription} />
      <div class="field-pair">
        <TextField
          label={words.collection}
          hint={text.collectionHint}
          error={nameError(collection)}
          suggestions={start.collections}
          value={collection}
          onChange={setCollection}
        />
        <TextField
          label={words.decisionSet}
          hint={text.setHint}
          error={nameError(decisionSet)}
          suggestions={start.decisionSets}
          value={decisionSet}
          onChange={setDecisionSet}
        />
      </div>
      <PresetField presets={start.presets} options={options} onChange={setOptions} />
      {inheritsFrom && <Notice tone="info">{fill(text.inherits, { name: inheritsFrom })}</Notice>}
      {valueAt(options, ['privacy', 'method']) === 'none' && (
        <Notice tone="warning">{text.unprotected}</Notice>
      )}
      {error && (
        <Notice tone="error">
          <p class="job-error">{error}</p>
        </Notice>
      )}
      <div class="cluster upload-actions">
        {isBusy && (
          <progress
            class="grow"
            aria-label={text.sending}
            {...(sentShare !== undefined && { value: sentShare })}
          />
        )}
        {isBusy && <Button onClick={() => sending.current?.abort()}>{common.cancel}</Button>}
        <Button kind="primary" icon="play" disabled={!isReady || isBusy} onClick={() => run(send)}>
          {text.start}
        </Button>
      </div>
    </div>
  );
}
