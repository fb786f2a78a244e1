import { signal } from '@preact/signals';
import { defineSettings, number } from '../../app/settings.ts';
import { type Stored, storedTexts } from '../../app/storage.ts';
import type { TreeClient } from '../../worker/client.ts';
import type { Exploration } from '../exploration.ts';
import type { Hits } from './calls.ts';
import { type Criteria, criteriaText, NO_CRITERIA, type TextCriterion, TEXTS } from './criteria.ts';

const REMEMBERED = 12;

export const searchSettings = defineSettings('search', { limit: number(5000, 1, 1_000_000) });

export type Outcome =
  | { readonly kind: 'idle' | 'stopped' }
  | { readonly kind: 'running'; readonly controller: AbortController }
  | { readonly kind: 'found'; readonly hits: Hits }
  | { readonly kind: 'failed'; readonly error: unknown };

/** The form, its history and its last result, which outlast a visit to another view. */
export class SearchState {
  readonly criteria = signal(NO_CRITERIA);
  readonly outcome = signal<Outcome>({ kind: 'idle' });
  readonly history: ReadonlyMap<TextCriterion, Stored<readonly string[]>>;
  /** The criteria of the last search, as in the address. */
  asked: string | undefined;

  constructor(private readonly exploration: Exploration) {
    const { id } = exploration.source;
    this.history = new Map(TEXTS.map((name) => [name, storedTexts(`tree.${id}.searched.${name}`)]));
  }

  async run(client: TreeClient, criteria: Criteria): Promise<void> {
    this.stop();
    const controller = new AbortController();
    this.asked = criteriaText(criteria);
    this.criteria.value = criteria;
    this.outcome.value = { kind: 'running', controller };
    this.remember(criteria);
    try {
      const query = {
        criteria,
        within: await this.recordsAmong(client, criteria),
        ...searchSettings.value,
      };
      const hits = await client.call('search', query, controller.signal);
      this.exploration.result.value = hits.records;
      this.outcome.value = { kind: 'found', hits };
    } catch (error) {
      if (!controller.signal.aborted) this.outcome.value = { kind: 'failed', error };
    }
  }

  stop(): void {
    const outcome = this.outcome.value;
    if (outcome.kind !== 'running') return;
    outcome.controller.abort();
    this.outcome.value = { kind: 'stopped' };
  }

  forget(): void {
    for (const values of this.history.values()) values.set([]);
  }

  private async recordsAmong(
    client: TreeClient,
    { among }: Criteria,
  ): Promise<Uint32Array | undefined> {
    if (among === 'marked') return client.call('nodesOf', { keys: this.exploration.marked.value });
    return among === 'lastResult' ? this.exploration.result.value : undefined;
  }

  private remember(criteria: Criteria): void {
    for (const [name, values] of this.history) {
      const typed = criteria[name].trim();
      if (typed !== '') values.set([...new Set([typed, ...values.value])].slice(0, REMEMBERED));
    }
  }
}

export const createSearchState = (exploration: Exploration): SearchState =>
  new SearchState(exploration);
