import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { PATHS } from '../../shared/jobs/paths.ts';
import { common } from '../app/common-text.ts';
import { Button, IconButton } from '../design/button.tsx';
import { type OpenJob, useJob } from '../jobs/open-job.ts';
import { words } from '../jobs/words.ts';
import { Reader } from '../reports/reader.tsx';
import { useAudiences } from '../reports/use-audiences.ts';
import { text } from './text.ts';

interface Offer {
  readonly title: string;
  readonly path: string;
  readonly fileName: string;
  /** The page at which it can be read here. */
  readonly page?: string;
}

function offersOf(job: OpenJob): Record<'public' | 'private', Offer[]> {
  const { secondFileName } = job.details;
  const isSynced = job.has('private/merged/second-tree.ged');
  const offer = (title: string, path: string, ending: string, page?: string): Offer => ({
    title,
    path,
    fileName: job.downloadName(ending),
    page,
  });
  const made = (offers: Offer[]): Offer[] =>
    offers.filter(({ path, page = path }) => job.has(page));
  return {
    public: made([
      offer(text.site, 'public.zip', '_public.zip', 'public/index.html'),
      offer(text.publicTree, PATHS.publicTree, '_red.ged'),
      offer(text.publicArchive, 'public/tree.gdz', '_red.gdz'),
    ]),
    private: made([
      offer(
        isSynced ? text.synced : text.merged,
        'private/merged/tree.ged',
        isSynced ? '_syn.ged' : '_mer.ged',
      ),
      {
        title: text.synced,
        path: 'private/merged/second-tree.ged',
        fileName: job.downloadName('_syn.ged', secondFileName),
      },
      offer(text.sortedInput, 'private/merged/tree-before.ged', isSynced ? '_ss.ged' : '_sm.ged'),
      {
        title: text.sortedInput,
        path: 'private/merged/second-tree-before.ged',
        fileName: job.downloadName('_ss.ged', secondFileName),
      },
      offer(text.repaired, 'private/repaired.ged', '_repaired.ged'),
      offer(text.ownerReport, 'private/report.html', '_report.html', 'private/report.html'),
    ]),
  };
}

/** The main results by name, with those that are safe to publish apart from the rest. */
export function Downloads(): VNode {
  const job = useJob();
  const [reading, setReading] = useState<Offer>();
  const audiences = useAudiences();
  const offers = offersOf(job);
  const others = job.details.artifacts.filter(
    (path) =>
      /^private\/((merged|tidy)\/)?[^/]+$/.test(path) &&
      !offers.private.some((offer) => offer.path === path),
  );

  return (
    <section class="card stack">
      <h2>{text.downloads}</h2>
      {(['public', 'private'] as const)
        .filter((audience) => offers[audience].length > 0)
        .map((audience) => (
          <div key={audience}>
            <h3 class="eyebrow">{audiences[audience].label}</h3>
            <ul class="rows">
              {offers[audience].map((offer) => (
                <li key={offer.path}>
                  <div class="grow">
                    <strong>{offer.title}</strong>
                    <p class="small muted">{offer.fileName}</p>
                  </div>
                  {offer.page && (
                    <Button kind="quiet" icon="book" onClick={() => setReading(offer)}>
                      {words.read}
                    </Button>
                  )}
                  <IconButton
                    kind="plain"
                    icon="download"
                    label={`${common.download}: ${offer.fileName}`}
                    onClick={() => job.save(offer.path, offer.fileName)}
                  />
                </li>
              ))}
            </ul>
          </div>
        ))}
      {others.length > 0 && (
        <details>
          <summary class="muted">{text.otherFiles}</summary>
          <div class="cluster">
            {others.map((path) => (
              <Button key={path} kind="quiet" icon="download" onClick={() => job.save(path)}>
                {path.slice('private/'.length)}
              </Button>
            ))}
          </div>
        </details>
      )}
      {reading?.page && (
        <Reader title={reading.title} path={reading.page} onClose={() => setReading(undefined)} />
      )}
    </section>
  );
}
