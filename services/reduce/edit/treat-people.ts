import { editionOf } from '../../../shared/gedcom/header.ts';
import type { Localized } from '../../../shared/language/language.ts';
import type { Person } from '../../../shared/people/person.ts';
import { type Structure, textStructure } from '../../../shared/tree/structure.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import type { ReduceOptions } from '../options.ts';
import { LINK_TAGS } from '../select/link-check.ts';
import { maskFact, maskNames, maskOf } from './mask.ts';
import { type Scope, verdictOf } from './scope.ts';

const PRIVATE: Localized = { en: 'Private', de: 'Privat', fr: 'Privé', pt: 'Privado' };

export function placeholderName({ privacy, language }: ReduceOptions, isDead = false): string {
  return (isDead ? privacy.deadName : undefined) ?? privacy.livingName ?? PRIVATE[language];
}

/** Of a protected person, only what is allowed by name stays. Unknown tags go with the rest. */
export function treatPeople(scope: Scope): void {
  const { genealogy, edits, options } = scope;
  const { tree } = genealogy;
  const restriction = editionOf(tree) === '7.0' ? 'PRIVACY' : 'privacy';

  for (const person of genealogy.people) {
    const verdict = verdictOf(scope, person);
    if (verdict.outcome === 'published' || !edits.isKept(person.node)) continue;
    edits.setValue(person.node, '');

    const mask = maskOf(scope, verdict);
    if (mask) {
      maskNames(scope, person, mask);
      edits.lead(person.node, sexOf(person));
      edits.keepOnly(
        person.node,
        (node) =>
          tree.tag(node) === 'NAME' ||
          staysBare(scope, node) ||
          maskFact(scope, node, mask, verdict.ruling.openMilestones ?? []),
      );
    } else {
      edits.keepOnly(person.node, (node) => staysBare(scope, node));
      edits.lead(person.node, [
        textStructure('RESN', restriction),
        textStructure('NAME', `/${placeholderName(options, verdict.isDead)}/`),
        ...sexOf(person),
        ...(verdict.isDead ? [textStructure('DEAT', 'Y')] : []),
      ]);
    }
  }
}

/** Whether a line is a family link or the database id. If so, it loses all below it. */
export function staysBare({ edits, options }: Scope, node: NodeRef): boolean {
  const { tree } = edits;
  const tag = tree.tag(node);
  const stays = LINK_TAGS.has(tag)
    ? tree.isPointer(node)
    : options.privacy.databaseIdTags.includes(tag);
  if (stays) edits.keepOnly(node);
  return stays;
}

/** Written anew, since the line in the file may hold any text. */
function sexOf({ source: { tree }, node, sex }: Person): Structure[] {
  if (sex !== 'unknown') return [textStructure('SEX', sex === 'male' ? 'M' : 'F')];
  const stated = tree.childValue(node, 'SEX');
  return stated === 'U' || stated === 'X' ? [textStructure('SEX', stated)] : [];
}
