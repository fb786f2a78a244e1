import {
  deselectedIn,
  isExcluded,
  mappedSelectors,
  selectsEveryFact,
} from '../../../shared/dialects/exclusions.ts';
import type { Profile } from '../../../shared/dialects/profile.ts';
import { extraDetailsOf } from '../../../shared/dialects/reported.ts';
import { select } from '../../../shared/dialects/selector.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import type { Marker } from './marks.ts';
import { Counter } from './tallies.ts';

export const HINTS = {
  accepted: 'not standard, but understood',
  mapping: 'needs a profile mapping to appear in reports',
  label: 'its values can be given display labels',
  unsupported: 'kept in the file, but in no report',
} as const;

export type Hint = keyof typeof HINTS;

/** Extensions that are read wherever they stand, whatever the profile. */
const UNDERSTOOD = new Set(
  `_LOC _GOV _POST _FPOST _FSTAE _FCTRY _MAIDENHEAD _MAP _UID _FREL _MREL _PEDI _ADOP _DATE _SDATE _RESN`.split(
    ' ',
  ),
);
const LABELLED = new Set(['TYPE', 'MEDI', 'STAT', 'ROLE', 'RELA', 'PEDI']);
const NEVER_REPORTED = new Set(['HEAD', 'SUBM', 'SUBN', 'TRLR']);

/** Says what reports make of each line under a profile. Ask in file order. */
export class Hinter {
  readonly unreported = new Counter();
  private readonly selectors: readonly string[];
  private record: NodeRef | undefined;
  private mapped: ReadonlySet<NodeRef> | undefined;
  private deselected: ReadonlySet<NodeRef> | undefined;

  constructor(
    private readonly tree: Tree,
    private readonly profile: Profile,
    private readonly marker: Marker,
  ) {
    this.selectors = [
      ...mappedSelectors(profile),
      ...profile.associations,
      ...profile.addresses,
      ...profile.privacyCode,
    ];
  }

  hintFor(node: NodeRef): Hint | undefined {
    const { tree, profile, marker } = this;
    const parent = tree.parent(node);
    if (parent === undefined) {
      this.record = node;
      this.mapped = undefined;
      this.deselected = selectsEveryFact(profile) ? undefined : deselectedIn(tree, profile, node);
    }
    const recordTag = tree.tag(this.record!);
    if (NEVER_REPORTED.has(recordTag)) return undefined;

    const tag = tree.tag(node);
    if (marker.typeOf(node) !== undefined) {
      if (this.deselected?.has(node) === true) this.log(node);
      return LABELLED.has(tag) ? 'label' : undefined;
    }
    if (parent !== undefined && marker.typeOf(parent) === undefined) return undefined;
    if (UNDERSTOOD.has(tag) || profile.privateTags.includes(tag) || this.isMapped(node))
      return 'accepted';
    this.log(node);
    return parent === undefined ? 'unsupported' : 'mapping';
  }

  private isMapped(node: NodeRef): boolean {
    const { tree, profile } = this;
    if (this.mapped === undefined) {
      const record = this.record!;
      const details = tree
        .children(record)
        .flatMap((fact) => extraDetailsOf(tree, profile, fact).map((line) => line.node));
      const lines = [...select(tree, record, this.selectors), ...details];
      this.mapped = new Set(lines.flatMap((line) => [line, tree.parent(line)!]));
    }
    return this.mapped.has(node);
  }

  private log(node: NodeRef): void {
    const { tree, profile } = this;
    const name = `${tree.level(node)} ${tree.tag(node)}`;
    const names = [name, `0 ${tree.tag(this.record!)}`];
    const mutes = (entry: string): boolean =>
      names.some((text) =>
        entry.endsWith('*') ? text.startsWith(entry.slice(0, -1)) : text === entry,
      );
    if (!profile.mute.some(mutes) && !isExcluded(tree, profile, node)) this.unreported.add(name);
  }
}
