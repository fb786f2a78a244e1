import type { Day } from '../../shared/dates/calendars.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import { sharedGenealogy } from '../../shared/people/shared-genealogy.ts';
import type { Protection } from '../../shared/results/protection.ts';
import { DERIVED } from '../../shared/tree/origin.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { decidePrivacy, isPrivacyOn } from './decide/decide.ts';
import { LifeDates } from './decide/life-dates.ts';
import type { Verdicts } from './decide/verdict.ts';
import { protectionOf } from './account.ts';
import { chooseData } from './edit/choose-data.ts';
import { Edits } from './edit/edits.ts';
import { anonymiseHeader } from './edit/header.ts';
import { renameRevealingIds } from './edit/ids.ts';
import { ProtectedRecords } from './edit/protected-records.ts';
import { withholdRestrictedFacts } from './edit/restricted-facts.ts';
import type { Scope } from './edit/scope.ts';
import { settle } from './edit/settle.ts';
import { withholdSharedRecords } from './edit/shared-records.ts';
import {
  withholdContacts,
  withholdEmbeddedMedia,
  withholdSharedLife,
  withholdStrayPeople,
} from './edit/traces.ts';
import { treatFamilies } from './edit/treat-families.ts';
import { treatPeople } from './edit/treat-people.ts';
import { type MediaCopy, planMedia } from './media/plan.ts';
import { findMentions } from './mentions/find-mentions.ts';
import { Secrets } from './mentions/secrets.ts';
import { withholdMentions } from './mentions/withhold-mentions.ts';
import type { ReduceOptions } from './options.ts';
import { placeholderName } from './options/privacy.ts';
import { checkLinks, type LinkCheck } from './select/link-check.ts';
import { type Selection, selectPeople } from './select/select.ts';

/** Who is in, who is out and who is protected. */
export interface Plan {
  readonly genealogy: Genealogy;
  readonly links: LinkCheck;
  readonly life: LifeDates;
  readonly verdicts: Verdicts;
  readonly selection: Selection;
  readonly isPrivacyOn: boolean;
}

export interface Reduction {
  /** What may be published. */
  readonly tree: Tree;
  readonly media: readonly MediaCopy[];
  readonly protection: Protection;
  readonly plan: Plan;
}

/** The decisions alone, which is enough for counts and a preview. Like the rest, it runs in a browser. */
export function planReduction(genealogy: Genealogy, options: ReduceOptions, today: Day): Plan {
  const links = checkLinks(genealogy);
  const life = new LifeDates(genealogy, links, today);
  const verdicts = decidePrivacy(genealogy, life, links, options.privacy, today);
  const selection = selectPeople(
    genealogy,
    options.select,
    ({ index }) => verdicts[index]!.outcome !== 'suppressed',
    links,
  );
  return {
    genealogy,
    links,
    life,
    verdicts,
    selection,
    isPrivacyOn: isPrivacyOn(options.privacy, verdicts),
  };
}

export function reduceTree(tree: Tree, options: ReduceOptions, today: Day): Reduction {
  const genealogy = sharedGenealogy(tree, options.interpret);
  const plan = planReduction(genealogy, options, today);
  const { people, admissionOf } = plan.selection;
  const edits = new Edits(tree);
  const scope: Scope = { genealogy, options, today, verdicts: plan.verdicts, edits };
  const isEveryoneIn = people.length === genealogy.people.length;

  for (const person of isEveryoneIn ? [] : genealogy.people) {
    if (!admissionOf(person)) edits.drop(person.node);
  }
  withholdRestrictedFacts(scope);
  treatFamilies(scope, !plan.isPrivacyOn && isEveryoneIn);
  treatPeople(scope);
  chooseData(edits, options.data);
  const isRevealing = plan.isPrivacyOn ? closeSideDoors(scope) : () => false;
  settle(edits, options.data.unknownRecords);

  const media = planMedia(scope, plan.isPrivacyOn);
  const { archivedAs } = tree.origin;
  const origin = { ...DERIVED, archivedAs: isRevealing(archivedAs ?? '') ? undefined : archivedAs };
  return { tree: edits.apply(origin), media, protection: protectionOf(plan, scope), plan };
}

/** Protected people also appear outside their own records. Gives the test for any further text. */
function closeSideDoors(scope: Scope): (text: string) => boolean {
  const { edits, options } = scope;
  const records = new ProtectedRecords(scope);
  const secrets = new Secrets(scope, records);
  const isRevealing = (text: string): boolean => findMentions(text, 'prose', secrets).length > 0;

  withholdSharedRecords(scope, records);
  withholdSharedLife(scope, records);
  withholdStrayPeople(scope.edits);
  withholdContacts(edits);
  if (!options.media.unchecked) withholdEmbeddedMedia(edits);
  withholdMentions(scope, secrets);
  anonymiseHeader(edits, placeholderName(options), isRevealing);
  renameRevealingIds(edits, records, isRevealing);
  return isRevealing;
}
