import {
  bySaving,
  codeOf,
  DecisionEntry,
  type DecisionFilter,
  DecisionSet,
  documentOf,
} from '../api/decisions.ts';
import { DecisionSection, type Decisions } from '../decisions/decisions.ts';
import { NotDuplicate } from '../decisions/duplicates.ts';
import { NotAnError } from '../decisions/findings.ts';
import type { ItemKey, Page, Table } from '../ports/table.ts';
import { Documents, type PageRequest, removePartition } from './documents.ts';
import { sha256 } from './hash.ts';
import type { JobRecord } from './jobs.ts';

/** One set's decisions, an item each, so that reviewers who save at once lose nothing. */
export class DecisionEntries {
  private readonly entries: Documents<DecisionEntry>;

  constructor(
    private readonly table: Table,
    private readonly pk: string,
  ) {
    this.entries = new Documents(table, DecisionEntry);
  }

  /** Gives the id of each decision, section by section. */
  async save(decisions: Decisions, now: Date): Promise<string[]> {
    const savedAt = now.toISOString();
    const entries = DecisionSection.options.flatMap((section) =>
      decisions[section].map((decision, position): DecisionEntry => ({
        id: idOf(section, decision),
        section,
        decision,
        savedAt,
        position,
      })),
    );
    const distinct = new Map(entries.map((entry) => [entry.id, entry]));
    await this.table.put([...distinct].map(([sk, data]) => ({ pk: this.pk, sk, data })));
    return entries.map(({ id }) => id);
  }

  async all(): Promise<DecisionEntry[]> {
    const entries = await this.entries.all(this.pk);
    return entries.sort(bySaving);
  }

  async document(): Promise<Decisions> {
    return documentOf(await this.all());
  }

  async page(filter: DecisionFilter, request: PageRequest): Promise<Page<DecisionEntry>> {
    const { items, cursor } = await this.entries.page({ ...request, pk: this.pk });
    return { items: items.filter((entry) => fits(entry, filter)), cursor };
  }

  async remove(ids: readonly string[]): Promise<void> {
    await this.table.remove(ids.map((sk) => ({ pk: this.pk, sk })));
  }

  async removeMatching(filter: DecisionFilter): Promise<void> {
    const entries = await this.entries.all(this.pk);
    await this.remove(entries.filter((entry) => fits(entry, filter)).map(({ id }) => id));
  }

  async removeAll(): Promise<void> {
    await removePartition(this.table, this.pk);
  }
}

/** A tenant's named sets, and the sets that belong to single jobs. */
export class DecisionSets {
  private readonly sets: Documents<DecisionSet>;

  constructor(private readonly table: Table) {
    this.sets = new Documents(table, DecisionSet);
  }

  async get(tenant: string, name: string): Promise<DecisionSet | undefined> {
    return this.sets.get(keyOf(tenant, name));
  }

  async ensure(tenant: string, name: string, now: Date): Promise<DecisionSet> {
    return this.sets.create(keyOf(tenant, name), { name, createdAt: now.toISOString() });
  }

  async page(tenant: string, request: PageRequest): Promise<Page<DecisionSet>> {
    return this.sets.page({ ...request, pk: keyOf(tenant, '').pk });
  }

  async remove(tenant: string, name: string): Promise<void> {
    await this.named(tenant, name).removeAll();
    await this.table.remove([keyOf(tenant, name)]);
  }

  named(tenant: string, name: string): DecisionEntries {
    return new DecisionEntries(this.table, `decisions#set#${tenant}#${name}`);
  }

  ownedBy(jobId: string): DecisionEntries {
    return new DecisionEntries(this.table, `decisions#job#${jobId}`);
  }

  usedBy(job: JobRecord): DecisionEntries {
    return job.decisionSet === undefined
      ? this.ownedBy(job.id)
      : this.named(job.tenant, job.decisionSet);
  }
}

function fits(entry: DecisionEntry, { section, code }: DecisionFilter): boolean {
  return (
    (section === undefined || entry.section === section) &&
    (code === undefined || codeOf(entry) === code)
  );
}

function idOf(section: DecisionSection, decision: unknown): string {
  return sha256(JSON.stringify([section, subjectOf(section, decision)])).slice(0, 24);
}

/** What makes two decisions the same one, so that the later replaces the earlier. */
function subjectOf(section: DecisionSection, decision: unknown): unknown {
  switch (section) {
    case 'notErrors': {
      const { code, fingerprint, people, subject } = NotAnError.parse(decision);
      return [code, fingerprint, people, subject];
    }
    case 'notDuplicates':
      return NotDuplicate.parse(decision)
        .people.map((person) => JSON.stringify(typeof person === 'string' ? person : person.keys))
        .sort();
    default:
      return decision;
  }
}

function keyOf(tenant: string, name: string): ItemKey {
  return { pk: `decision-sets#${tenant}`, sk: name };
}
