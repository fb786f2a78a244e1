import './reports.css';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useAsync } from '../app/use-async.ts';
import { IconButton } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { EmptyState, Loaded } from '../design/states.tsx';
import { reportFailure } from '../design/toasts.tsx';
import { useJob } from '../jobs/open-job.ts';
import { review } from '../review/text.ts';
import { type PageSource, resolveLink, takeApart } from './page-source.ts';
import { text } from './text.ts';

/** The report that is an app, which cannot run where scripts do not. */
export const NEEDS_SCRIPTS = 'explorer';

interface Place {
  readonly path: string;
  readonly anchor: string;
}

/** Shows an HTML artifact in a frame that runs no script, and follows its links to others. */
export function Reader({
  title,
  path,
  onClose,
}: {
  title: string;
  path: string;
  onClose: () => void;
}): VNode {
  const job = useJob();
  const [trail, setTrail] = useState<readonly Place[]>([{ path, anchor: '' }]);
  const place = trail.at(-1)!;
  const page = useAsync(
    async () => takeApart(await (await job.fetch(place.path)).text()),
    [job, place.path],
  );

  const follow = (target: Place): void => {
    if (target.path.endsWith('.html')) setTrail((before) => [...before, target]);
    else reportFailure(() => job.save(target.path));
  };
  const back = (
    <IconButton icon="left" label={review.previous} onClick={() => setTrail(trail.slice(0, -1))} />
  );
  return (
    <Dialog title={title} wide onClose={onClose} actions={trail.length > 1 ? back : undefined}>
      <div class="reader">
        <Loaded of={{ ...page, value: page.loading ? undefined : page.value }}>
          {(source) =>
            place.path.split('/')[1] === NEEDS_SCRIPTS ? (
              <EmptyState icon="download" title={text.needsDownload} />
            ) : (
              <Frame
                key={place.path}
                title={title}
                source={source}
                place={place}
                onFollow={follow}
                onEscape={onClose}
              />
            )
          }
        </Loaded>
      </div>
    </Dialog>
  );
}

interface FrameProps {
  readonly title: string;
  readonly source: PageSource;
  readonly place: Place;
  readonly onFollow: (place: Place) => void;
  readonly onEscape: () => void;
}

function Frame({ title, source, place, onFollow, onEscape }: FrameProps): VNode {
  const job = useJob();
  const frame = useRef<HTMLIFrameElement>(null);
  const scroll = (): void =>
    frame.current?.contentDocument?.getElementById(place.anchor)?.scrollIntoView();
  useEffect(scroll, [place]);

  const onClick = (event: MouseEvent): void => {
    const link = (event.target as Element).closest('a')?.getAttribute('href');
    if (!link) return;
    event.preventDefault();
    const target = resolveLink(place.path, link);
    if (target) onFollow(target);
    else if (/^https?:/.test(link)) open(link, '_blank', 'noopener,noreferrer');
  };

  // The policy forbids styles in markup, but not those that a script sets.
  const dress = (): void => {
    const { document, CSSStyleSheet } = frame.current!.contentWindow as typeof window;
    document.adoptedStyleSheets = source.styles.map((style) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(style);
      return sheet;
    });
    for (const element of document.querySelectorAll<HTMLElement>('[data-style]'))
      element.style.cssText = element.dataset.style!;
    for (const image of document.querySelectorAll<HTMLImageElement>('img[data-src]')) {
      const address = image.dataset.src!;
      const path = resolveLink(place.path, address)?.path;
      if (address.startsWith('data:')) image.src = address;
      else if (path !== undefined)
        reportFailure(async () => (image.src = await job.imageUrl(path)));
    }
    document.addEventListener('click', onClick);
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && onEscape());
    scroll();
  };

  return (
    <iframe
      ref={frame}
      title={title}
      sandbox="allow-same-origin"
      srcdoc={source.markup}
      onLoad={dress}
    />
  );
}
