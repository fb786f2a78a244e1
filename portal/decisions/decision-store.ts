import { batch, computed, signal } from '@preact/signals';
import type { GedflowClient } from '../../shared/api/client.ts';
import {
  bySaving,
  type DecisionEntry,
  type DecisionFilter,
  documentOf,
} from '../../shared/api/decisions.ts';
import type { RouteInput } from '../../shared/api/routes.ts';
import { DecisionSection, parseDecisions } from '../../shared/decisions/decisions.ts';
import { inParallel } from '../../shared/in-parallel.ts';
import { allPages } from '../session/session.ts';

const DELETIONS_AT_ONCE = 6;

export type Holder = RouteInput<'exportDecisions'>['params'];

/** The decisions of a job or a set. A change shows here only once the service has stored it. */
export class DecisionStore {
  /** In the order in which they apply. */
  readonly entries = signal<readonly DecisionEntry[]>([]);
  readonly document = computed(() => documentOf(this.entries.value));
  /** What each save of this visit added, for undoing it. */
  private readonly saves = signal<readonly (readonly DecisionEntry[])[]>([]);

  constructor(
    private readonly api: GedflowClient,
    private readonly params: Holder,
  ) {}

  async load(): Promise<void> {
    const { params } = this;
    const entries = await allPages((query) => this.api.call('listDecisions', { params, query }));
    this.entries.value = entries.sort(bySaving);
  }

  /** @param file A decisions file, or some of its sections. */
  async save(file: unknown): Promise<void> {
    const body = parseDecisions(file);
    const { ids } = await this.api.call('saveDecisions', { params: this.params, body });
    const savedAt = new Date().toISOString();
    const saved = DecisionSection.options
      .flatMap((section) =>
        body[section].map((decision, position) => ({ section, decision, position })),
      )
      .map((entry, at) => ({ ...entry, id: ids[at]!, savedAt }));

    const distinct = [...new Map(saved.map((entry) => [entry.id, entry])).values()];
    batch(() => {
      this.forget(ids);
      this.entries.value = [...this.entries.value, ...distinct];
      this.saves.value = [...this.saves.value, distinct];
    });
  }

  async remove(ids: readonly string[]): Promise<void> {
    const removed: string[] = [];
    try {
      await inParallel(ids, DELETIONS_AT_ONCE, async (entryId) => {
        await this.api.call('deleteDecision', { params: { ...this.params, entryId } });
        removed.push(entryId);
      });
    } finally {
      this.forget(removed);
    }
  }

  async removeMatching(query: DecisionFilter): Promise<void> {
    await this.api.call('deleteDecisions', { params: this.params, query });
    this.saves.value = [];
    await this.load();
  }

  /** The entries of this visit's latest save in one of these sections. */
  latest(...sections: DecisionSection[]): readonly DecisionEntry[] {
    return (
      this.saves.value.findLast((save) => save.some(({ section }) => sections.includes(section))) ??
      []
    );
  }

  private forget(ids: readonly string[]): void {
    const gone = new Set(ids);
    const without = (entries: readonly DecisionEntry[]): DecisionEntry[] =>
      entries.filter(({ id }) => !gone.has(id));
    this.entries.value = without(this.entries.value);
    this.saves.value = this.saves.value.map(without);
  }
}
