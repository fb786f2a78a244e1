import { phrasebook } from '../../../shared/language/phrases/phrasebook.ts';
import { PROTECTION } from '../../../shared/language/phrases/protection.ts';
import { groupBy } from '../../../shared/group-by.ts';
import { SYMBOL_OF_TAG } from '../../../shared/language/symbols.ts';
import { alphabet } from '../document/alphabet.ts';
import { type Block, type Chapter, paragraph } from '../document/document.ts';
import { type Inline, joined } from '../document/inline.ts';
import type { ReportFile } from '../report.ts';
import type { Article } from './directory.ts';
import type { ContentOptions } from './options.ts';
import type { Press } from './press.ts';
import { formattedText } from './rich-text.ts';

const MOST_SIGNPOSTS = 1500;

/** The foreword and the meaning of the signs. */
export function frontMatter(press: Press): Block[] {
  const { wording, options, label, tree } = press;
  const foreword = options.foreword
    .split(/\n\s*\n/)
    .filter((text) => text.trim() !== '')
    .map((text) => paragraph(formattedText(text, '\n')));

  const explained = (sign: string, meaning: string): Inline => [
    press.symbol(sign),
    '\u00a0',
    meaning,
  ];
  const occurs = (tag: string): boolean => tree.columns.tagNames.includes(tag);
  const signs = ['BIRT', occurs('CHR') ? 'CHR' : 'BAPM', 'ENGA', 'MARR', 'DIV', 'DEAT', 'BURI']
    .filter(occurs)
    .map((tag) => explained(wording.symbol(SYMBOL_OF_TAG.get(tag)!), wording.tag(tag)));
  if (signs.length === 0) return foreword;
  return [
    ...foreword,
    paragraph(press.labelled(label('legend'), joined(signs, ' \u00a0 ')), 'note'),
  ];
}

export function privacyChapter(
  { label, wording }: Press,
  rules: readonly string[] | undefined,
): Chapter[] {
  if (rules === undefined) return [];
  const translate = phrasebook(PROTECTION);
  const blocks = rules.map((rule) => paragraph(translate(rule, wording.language)));
  return [
    { id: 'privacy', part: label('appendices'), title: label('privacy'), blocks: () => blocks },
  ];
}

export function logoOf({
  logo,
}: ContentOptions): (ReportFile & { content: Uint8Array }) | undefined {
  if (logo === undefined) return undefined;
  const content = Buffer.from(logo.slice(logo.indexOf(',') + 1), 'base64');
  return { path: logo.startsWith('data:image/png') ? 'logo.png' : 'logo.jpg', content };
}

/** Links to the first entry of each surname, unless there are too many to take in. */
export function signpostsOf({ wording }: Press, articles: readonly Article[]): Block[] {
  const groups = groupBy(articles, ({ divider }) => divider);
  const areSurnames = articles.some(({ divider, surname }) => divider === surname);
  if (!areSurnames || groups.size > MOST_SIGNPOSTS) return [];
  const signposts = [...groups].map(([text, group]) => ({
    text,
    initial: wording.collation.initial(group[0]!.surname),
    count: group.length,
    to: group[0]!.to,
  }));
  return [alphabet(signposts, wording)];
}
