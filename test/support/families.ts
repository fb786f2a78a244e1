import { genealogyOf } from './trees.ts';

/**
 * Records from a sketch. `people` gives each id its sex and, after `|`, more lines; a family is
 * `husband+wife>child,child`, likewise with more lines. `_` is an absent partner.
 */
export function sketch(people: Record<string, string>, ...families: string[]) {
  const lines: string[] = [];
  for (const [id, details] of Object.entries(people)) {
    const [sex, ...rest] = details.split('|');
    const name = rest.some((line) => line.startsWith('1 NAME')) ? [] : [`1 NAME ${id} /Test/`];
    lines.push(`0 @${id}@ INDI`, ...name, `1 SEX ${sex}`, ...rest);
  }
  families.forEach((family, index) => {
    const [members, ...rest] = family.split('|');
    const [partners, children] = members.split('>');
    const [husband, wife] = partners.split('+');
    lines.push(`0 @F${index + 1}@ FAM`);
    if (husband !== '_') lines.push(`1 HUSB @${husband}@`);
    if (wife !== '_') lines.push(`1 WIFE @${wife}@`);
    lines.push(...(children?.split(',') ?? []).map((child) => `1 CHIL @${child}@`), ...rest);
  });
  return lines.join('\n');
}

export const sketched = (people, ...families) => genealogyOf(sketch(people, ...families));

/** The lines of an event, for a sketch. */
export const event = (tag, date?, place?) =>
  `|1 ${tag}${date ? `|2 DATE ${date}` : ''}${place ? `|2 PLAC ${place}` : ''}`;

/** Every generation is a brother and sister, so M0 has 2^depth lines to each of the last two. */
export function collapsedPedigree(depth) {
  const people = {};
  const families: string[] = [];
  for (let level = 0; level <= depth; level++) {
    Object.assign(people, { [`M${level}`]: 'M', [`W${level}`]: 'F' });
    if (level > 0) families.push(`M${level}+W${level}>M${level - 1},W${level - 1}`);
  }
  return sketch(people, ...families);
}
