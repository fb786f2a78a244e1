/** Markup that is safe to put in a page. Only `html` and `trusted` make it. */
class Markup {
  constructor(readonly source: string) {}
}

export type { Markup };

/** Text and numbers are escaped, lists are joined, and `false` or nothing leaves no trace. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

// eslint-disable-next-line no-control-regex -- XML forbids these characters even as entities.
const UNSAFE = /[&<>"'\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff]/g;

/** Makes text safe for element content and quoted attributes, in HTML, SVG and XML. */
export function escapeText(text: string): string {
  if (text.search(UNSAFE) < 0) return text;
  return text.replace(UNSAFE, (character) => ENTITIES[character] ?? '\ufffd');
}

/** A template whose holes stay text unless they are markup themselves. */
export function html(parts: TemplateStringsArray, ...holes: Content[]): Markup {
  let source = parts[0]!;
  for (let hole = 0; hole < holes.length; hole++)
    source += sourceOf(holes[hole]) + parts[hole + 1]!;
  return new Markup(source);
}

/** For gedflow's own styles and scripts. Never for anything from a file. */
export function trusted(source: string): Markup {
  return new Markup(source);
}

function sourceOf(content: Content): string {
  if (typeof content === 'string') return escapeText(content);
  if (typeof content === 'number') return String(content);
  if (content === false || content === undefined) return '';
  if (content instanceof Markup) return content.source;
  // Unlike `join`, this copies nothing until the whole page is read.
  let source = '';
  for (const part of content) source += sourceOf(part);
  return source;
}
