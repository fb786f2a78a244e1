import type { Genealogy } from '../../../shared/people/genealogy.ts';
import type { ChildLink, Family, Person } from '../../../shared/people/person.ts';
import type { Target } from '../document/inline.ts';

/** What one numbered entry is about, before it is put into words. */
export interface Article {
  readonly number: string;
  /** Absent where a couple shares the entry. */
  readonly head: Person | undefined;
  readonly families: readonly Family[];
  /** The surname or generation that it stands under. */
  readonly divider: string;
  /** What decides its volume. */
  readonly surname: string;
  /** Printed at its top. */
  readonly caption?: string;
  /** It only refers to the head's real entry. */
  readonly isRepeat?: boolean;
}

/** Which relatives the entries show. */
export interface Relatives {
  readonly partners: boolean;
  readonly children: boolean;
  readonly showsChild: (link: ChildLink) => boolean;
}

/** Knows which entries tell of whom. */
export class Directory {
  private readonly targets = new Map<Article, Target & { position: number }>();
  private readonly byHead: (Article | undefined)[];
  /** By person index, for the many who are in one entry only. */
  private readonly onlyHome: (Article | undefined)[];
  private readonly byFamily: (Article | undefined)[];

  /** @param pages The articles of each chapter, by its id. */
  constructor(
    { people, families }: Genealogy,
    pages: ReadonlyMap<string, readonly Article[]>,
    private readonly relatives: Relatives,
  ) {
    this.byHead = new Array<Article | undefined>(people.length);
    this.onlyHome = new Array<Article | undefined>(people.length);
    this.byFamily = new Array<Article | undefined>(families.length);
    for (const [chapter, articles] of pages) {
      for (const article of articles) {
        const position = this.targets.size + 1;
        this.targets.set(article, { chapter, anchor: `e${position}`, position });
        const { head, isRepeat } = article;
        if (isRepeat) continue;
        if (head) this.byHead[head.index] ??= article;
        for (const { index, husband } of article.families) {
          if (this.byFamily[index] === undefined || head === husband)
            this.byFamily[index] = article;
        }
      }
    }
  }

  target(article: Article): Target {
    return this.targets.get(article)!;
  }

  position(article: Article): number {
    return this.targets.get(article)!.position;
  }

  entryOf(person: Person): Article | undefined {
    return this.byHead[person.index];
  }

  entryOfFamily(family: Family): Article | undefined {
    return this.byFamily[family.index];
  }

  /** A person's own entry, or else those that show them as a partner. */
  references(person: Person): readonly Article[] {
    const own = this.entryOf(person);
    if (own) return [own];
    return this.relatives.partners ? this.entriesOf(person.partnerIn) : [];
  }

  /** Where to read of a person: their references, or else where they stand as a child. */
  homes(person: Person): readonly Article[] {
    const known = this.onlyHome[person.index];
    if (known) return [known];
    const homes = this.findHomes(person);
    if (homes.length === 1) this.onlyHome[person.index] = homes[0];
    return homes;
  }

  private findHomes(person: Person): readonly Article[] {
    const references = this.references(person);
    if (references.length > 0 || !this.relatives.children) return references;
    return this.entriesOf(
      person.childIn.filter(this.relatives.showsChild).map(({ family }) => family),
    );
  }

  private entriesOf(families: readonly Family[]): readonly Article[] {
    const entries = families.map(({ index }) => this.byFamily[index]);
    if (entries.length === 1) return entries[0] ? [entries[0]] : [];
    return [...new Set(entries)].filter((entry) => entry !== undefined);
  }
}
