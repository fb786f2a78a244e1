import { SPELLED_OUT } from '../../../../shared/text/fold.ts';
import type { SearchItem } from '../../document/document.ts';
import type { Target } from '../../document/inline.ts';
import type { ReportFile } from '../../report.ts';

/** The first results show while the later files still load. */
const ITEMS_PER_FILE = 40_000;

/**
 * The search box. Its data are scripts, since a page opened from a folder may not fetch, and they
 * load only when the box is first used.
 */
const SCRIPT = String.raw`(() => {
  const base = document.currentScript.src;
  const input = document.querySelector('.search input');
  const results = document.querySelector('.search div');
  const spelledOut = ${JSON.stringify(SPELLED_OUT)};
  const fold = (text) => text.toLowerCase().normalize('NFD').replace(/[\u0300-\u036f]/g, '').replace(/[^ -~]/g, (letter) => spelledOut[letter] ?? letter);
  const shards = [];

  const load = (number) => {
    const script = document.createElement('script');
    script.src = base.replace(/\.js$/, '-' + number + '.js');
    document.head.append(script);
  };
  window.addSearchItems = (texts, links, hasMore) => {
    shards.push({ texts, links, keys: texts.map((text) => ' ' + fold(text).replace(/[^\p{L}\p{N}]+/gu, ' ')) });
    if (hasMore) load(shards.length + 1);
    search();
  };

  function search() {
    const words = fold(input.value).match(/[\p{L}\p{N}]+/gu) ?? [];
    const atStart = [];
    const within = [];
    for (const { texts, links, keys } of words.length > 0 ? shards : []) {
      for (let at = 0; at < keys.length && atStart.length < 50; at++) {
        if (!words.every((word) => keys[at].includes(word))) continue;
        const found = words.every((word) => keys[at].includes(' ' + word)) ? atStart : within;
        if (found.length < 50) found.push([texts[at], links[at]]);
      }
    }
    results.replaceChildren(...[...atStart, ...within].slice(0, 50).map(([text, link]) =>
      Object.assign(document.createElement('a'), { textContent: text, href: new URL(link, base) })));
    if (words.length > 0 && shards.length > 0 && !results.firstChild) results.textContent = input.dataset.none;
  }

  input.parentElement.hidden = false;
  input.addEventListener('focus', () => load(1), { once: true });
  input.addEventListener('input', search);
  results.addEventListener('click', () => setTimeout(() => results.replaceChildren()));
  input.parentElement.addEventListener('keydown', (event) => {
    const stops = [input, ...results.children];
    const at = stops.indexOf(document.activeElement);
    if (event.key === 'Enter' && at === 0) stops[1]?.click();
    if (event.key === 'Escape') results.replaceChildren();
    const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
    if (step === 0) return;
    event.preventDefault();
    stops[at + step]?.focus();
  });
})();
`;

/** `<stem>.js` and its data, `<stem>-1.js` and so on. */
export function* searchFiles(
  stem: string,
  items: Iterable<SearchItem>,
  hrefOf: (target: Target) => string,
): Iterable<ReportFile> {
  yield { path: `${stem}.js`, content: SCRIPT };

  let number = 0;
  let shard: SearchItem[] = [];
  const file = (hasMore: boolean): ReportFile => {
    const data = [shard.map(({ text }) => text), shard.map(({ to }) => hrefOf(to)), hasMore];
    const content = `addSearchItems(...${JSON.stringify(data).replaceAll('<', '\\u003c')});\n`;
    return { path: `${stem}-${++number}.js`, content };
  };
  for (const item of items) {
    if (shard.length === ITEMS_PER_FILE) {
      yield file(true);
      shard = [];
    }
    shard.push(item);
  }
  yield file(false);
}
