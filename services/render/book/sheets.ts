import type { Family, Person } from '../../../shared/people/person.ts';
import { type Place, placeOf } from '../../../shared/places/place.ts';
import { type Block, heading, type Medium, paragraph } from '../document/document.ts';
import { type Inline, isEmpty, joined, styled, withoutStyle } from '../document/inline.ts';
import { type Composer, listOf } from '../entries/composer.ts';
import type { Article } from '../entries/directory.ts';
import { type Fact, runningText } from '../entries/fact.ts';
import { husbandFirst, MOST_NAMED_RELATIVES } from '../entries/kin-order.ts';
import type { Role } from '../entries/role-options.ts';
import { type BookOptions, MAP_SERVICES } from './options.ts';

/** A sheet for a couple: each partner with their parents, the marriage and the children. */
export function coupleSheet(
  composer: Composer,
  { head, families }: Article,
  options: BookOptions,
): Block[] {
  const { press, names } = composer;
  const { roles } = options;
  if (head)
    return [paragraph(names.main(head, true), 'lead'), ...sheet(composer, head, roles.person)];

  const family = families[0]!;
  const partners = husbandFirst(family).flatMap((partner, at) => [
    paragraph([at > 0 ? '& ' : '', names.main(partner, at === 0)], 'lead'),
    ...sheet(composer, partner, roles.person, composer.otherUnions(partner, family)),
  ]);
  if (family.partners.length < 2 && options.style.unknownPartner) {
    partners.push(paragraph(styled('muted', `& ${press.label('unknownPartner')}`)));
  }
  return [
    ...partners,
    ...titled(press.wording.tag('FAM'), sheet(composer, family, roles.family)),
    ...titled(press.label('children'), options.children ? listOf(composer.children(family)) : []),
  ];
}

/** A sheet for a person: their life, parents and siblings, each partner with the children, and their places. */
export function personSheet(
  composer: Composer,
  article: Article,
  options: BookOptions,
  medium: Medium,
): Block[] {
  const { press, names, fields } = composer;
  const person = article.head!;
  const siblings = fields.relatives.siblings(
    person,
    person.childIn.filter(({ family }) => family.partners.length > 0),
  );
  const blocks = [
    paragraph(names.main(person, true), 'lead'),
    ...sheet(composer, person, options.roles.person, siblings),
  ];
  for (const family of article.families)
    blocks.push(...unionOnSheet(composer, person, family, options));
  if (medium === 'print') return blocks;
  return blocks.concat(titled(press.label('places'), placeLinks(composer, person, options)));
}

function unionOnSheet(
  composer: Composer,
  person: Person,
  family: Family,
  options: BookOptions,
): Block[] {
  const { press, names, fields } = composer;
  const label = press.label('partner');
  const partners: Fact[] = [];
  for (const partner of family.partners.slice(0, MOST_NAMED_RELATIVES)) {
    if (partner === person) continue;
    const facts = fields.facts(partner, composer.roleOf(partner, 'partner', family));
    const text = runningText(press, names.referred(partner), facts);
    partners.push({ label, text }, ...composer.otherUnions(partner, family));
  }
  if (family.partners.length > MOST_NAMED_RELATIVES) partners.push({ label, text: '…' });
  if (partners.length === 0 && options.style.unknownPartner) {
    partners.push({ label, text: press.label('unknown') });
  }
  return titled(press.wording.tag('FAM'), [
    ...factList(partners),
    ...sheet(composer, family, options.roles.family),
    ...(options.children ? listOf(composer.children(family)) : []),
  ]);
}

/** A couple as one paragraph, and their children as another. */
export function compactEntry(
  composer: Composer,
  { head, families: [family] }: Article,
  options: BookOptions,
): Block[] {
  const { press, names, fields } = composer;
  const media: Block[] = [];
  const inline = (record: Person | Family, role: Role, name: Inline, more: Fact[] = []): Inline => {
    const facts = fields.facts(record, role);
    media.push(...composer.media([record], role, facts));
    return runningText(press, name, [...facts, ...more]);
  };
  if (head)
    return [paragraph(inline(head, options.roles.person, names.main(head, true))), ...media];

  const [first = '', ...others] = husbandFirst(family!).map((partner, at) =>
    inline(
      partner,
      options.roles.person,
      names.main(partner, at === 0),
      composer.otherUnions(partner, family!),
    ),
  );
  if (others.length === 0 && options.style.unknownPartner)
    others.push(styled('muted', press.label('unknownPartner')));
  const couple = joined([first, inline(family!, options.roles.family, ''), ...others], ' — ');

  const children = (options.children ? composer.children(family!) : []).map(
    ({ marker = '', text, blocks = [] }) => {
      media.push(...blocks.filter(({ kind }) => kind !== 'paragraph'));
      const lines = blocks.flatMap((block) => (block.kind === 'paragraph' ? [block.text] : []));
      return [
        styled('muted', marker),
        '\u00a0',
        joined([text, ...lines], options.style.betweenFields),
      ];
    },
  );
  const brood =
    children.length > 0
      ? [paragraph(press.labelled(press.label('children'), joined(children, '\u00a0\u00a0 ')))]
      : [];
  return [paragraph(couple), ...brood, ...media];
}

/** A record's facts beside their labels, and its pictures. */
function sheet(
  composer: Composer,
  record: Person | Family,
  role: Role,
  more: readonly Fact[] = [],
): Block[] {
  const facts = composer.fields.facts(record, role);
  // Citations open running text, but close a sheet, where they have no word to be raised behind.
  const said = facts.filter(({ form }) => form !== 'attached');
  const citations = facts
    .filter(({ form }) => form === 'attached')
    .map((fact) => ({ ...fact, text: withoutStyle('superscript', fact.text) }));
  return [...factList([...said, ...more, ...citations]), ...composer.media([record], role, facts)];
}

function factList(facts: readonly Fact[]): Block[] {
  const lines = facts.map((fact) =>
    isEmpty(fact.text) ? { label: fact.label, text: fact.symbol ?? '' } : fact,
  );
  return lines.length > 0 ? [{ kind: 'facts', facts: lines }] : [];
}

function titled(title: string, blocks: Block[]): Block[] {
  return blocks.length > 0 ? [heading(title, undefined, 3), ...blocks] : [];
}

function placeLinks(
  { press }: Composer,
  person: Person,
  { placeLinks: services, zoom }: BookOptions,
): Block[] {
  if (services.length === 0) return [];
  const places = new Map<string, Place>();
  for (const { node } of [person, ...person.partnerIn].flatMap(({ events }) => events)) {
    const place = placeOf(press.tree, node);
    if (place && !places.get(place.text)?.coordinates) places.set(place.text, place);
  }

  const items = [...places.values()].map(({ text, coordinates, govId }) => {
    const values = new Map(
      Object.entries({ lat: coordinates?.latitude, lon: coordinates?.longitude, gov: govId, zoom }),
    );
    const links = services.flatMap((service): Inline[] => {
      const { label, url } = typeof service === 'string' ? MAP_SERVICES[service] : service;
      const parts = url.split(/\{(lat|lon|gov|zoom)\}/);
      if (parts.some((part, at) => at % 2 === 1 && values.get(part) === undefined)) return [];
      const address = parts.map((part, at) =>
        at % 2 === 1 ? encodeURIComponent(values.get(part)!) : part,
      );
      return [{ text: label, url: address.join(''), style: 'reference' }];
    });
    return { text: joined([press.wording.place(text), ...links], ' ') };
  });
  return listOf(items);
}
