import { type Content, html, trusted } from '../../../shared/markup/html.ts';
import { lifeSpan } from '../../../shared/people/label.ts';
import type { Finding } from '../../../shared/results/findings.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import { Describer } from '../describe.ts';
import type { Run } from './run.ts';

/** A finding such as a misspelled place can concern thousands of records. */
const MOST_RECORDS = 4;

const STYLE = trusted(`
body { margin: 2rem auto; max-width: 75rem; padding: 0 1rem; font: 1rem/1.5 system-ui, sans-serif; color: #24211c; }
h1 { font: 500 2rem Georgia, serif; } h2 { font-size: 1rem; margin: 0; } h3 { font-size: .85rem; margin: .5rem 0 0; }
section { padding: 1.25rem 0; border-top: 1px solid #e2dccf; break-inside: avoid; content-visibility: auto; }
p { margin: .25rem 0; color: #6b6458; }
.error { color: #a8291f; } .warning { color: #8a5a00; } .info { color: #2c5c8f; }
.records { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(28rem, 100%), 1fr)); gap: 0 1rem; }
pre { margin: .25rem 0; padding: .6rem .8rem; background: #f7f4ec; border-radius: .4rem; font-size: .8rem; white-space: pre-wrap; overflow-wrap: anywhere; }
mark { background: #ffe08a; font-weight: 700; } i { color: #6b6458; }
`);

/** A page with the records of each finding side by side and the disputed lines marked. */
export function sideBySide(
  run: Pick<Run, 'result' | 'genealogy' | 'options' | 'fileName'>,
): string {
  const { result, genealogy, options, fileName } = run;
  const { tree } = genealogy;
  const { hiddenTags, relatives } = options.validate.display;
  const describer = new Describer({ tree, genealogy, options });
  const advice = new Map(result.rules.map((rule) => [rule.code, rule.advice]));

  const label = (record: NodeRef): string => {
    const person = genealogy.personAt(record);
    return `${describer.name(record)} ${person ? lifeSpan(person) : ''}`.trim();
  };

  const listing = (record: NodeRef, disputed: ReadonlySet<number>): Content => {
    const lines: Content[] = [];
    for (let node = record; node < tree.end(record); node++) {
      const tag = tree.tag(node);
      if (hiddenTags.includes(tag) && !disputed.has(tree.line(node))) {
        node = tree.end(node) - 1;
        continue;
      }
      const id = tree.id(node);
      const text = [String(tree.level(node)), id && `@${id}@`, tag, describer.value(node)]
        .filter(Boolean)
        .join(' ');
      const target = tree.target(node);
      const marked = disputed.has(tree.line(node)) ? html`<mark>${text}</mark>` : text;
      lines.push(marked, target !== undefined && html` <i>${label(target)}</i>`, '\n');
    }
    return html`<h3>${describer.record(record)}</h3><pre>${lines}</pre>`;
  };

  const column = (record: NodeRef, { lines }: Finding): Content => {
    const person = relatives ? genealogy.personAt(record) : undefined;
    const families = person
      ? [...person.childIn.map(({ family }) => family), ...person.partnerIn]
      : [];
    const disputed = new Set(lines);
    return html`<div>${[record, ...families.map(({ node }) => node)].map((shown) => listing(shown, disputed))}</div>`;
  };

  const sections = result.findings.map((finding) => {
    const { number, severity, code, line, message, records } = finding;
    const columns = records.slice(0, MOST_RECORDS).map((id) => column(tree.record(id)!, finding));
    return html`<section id="${number}"><h2><span class="${severity}">${number}.</span> ${message}</h2>
<p>${fileName}:${line} · ${severity} · ${code} · ${advice.get(code)}</p><div class="records">${columns}</div></section>\n`;
  });

  return html`<!doctype html>
<html lang="${options.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${fileName}</title>
<style>${STYLE}</style>
</head>
<body><main><h1>${fileName}</h1>${sections}</main></body>
</html>
`.source;
}
