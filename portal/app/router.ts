import { computed, signal } from '@preact/signals';
import { href, parseAddress, type QueryChanges } from './address.ts';

const hash = signal(location.hash);
addEventListener('hashchange', () => (hash.value = location.hash));

/** Where the user is. Links are plain anchors whose target comes from `href`. */
export const address = computed(() => parseAddress(hash.value));

/** `push` makes a step that the browser's Back button undoes. */
export type HistoryMode = 'push' | 'replace';

export function navigate(target: string, mode: HistoryMode = 'push'): void {
  if (target === location.hash) return;
  if (mode === 'push') location.hash = target;
  else location.replace(target);
  hash.value = location.hash;
}

export function queryValue(name: string): string | undefined {
  return address.value.query.get(name) ?? undefined;
}

export function changeQuery(changes: QueryChanges, mode: HistoryMode = 'replace'): void {
  const { path, query } = address.peek();
  navigate(href(path, changes, query), mode);
}
