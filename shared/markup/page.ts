import { type Content, html, trusted } from './html.ts';

const STYLE = trusted(`
:root { color-scheme: light dark; --paper: #fbf9f4; --card: #fff; --ink: #24211c; --muted: #6b6458;
  --rule: #e2dccf; --accent: #27594b; --error: #a8291f; --warning: #8a5a00; --info: #2c5c8f; }
@media (prefers-color-scheme: dark) { :root { --paper: #191816; --card: #23211e; --ink: #ece7dc;
  --muted: #a9a191; --rule: #3a362f; --accent: #8ccab6; --error: #f2948b; --warning: #e5b75c; --info: #93bdec; } }
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 62rem; padding: 3rem 1.25rem; background: var(--paper); color: var(--ink);
  font: 1rem/1.55 system-ui, sans-serif; overflow-wrap: break-word; }
h1, h2 { font-family: Georgia, serif; font-weight: 500; line-height: 1.2; }
h1 { font-size: 2.25rem; margin: 0 0 .4rem; }
h2 { font-size: 1.5rem; margin: 2.75rem 0 .75rem; padding-bottom: .4rem; border-bottom: 1px solid var(--rule); }
h3 { font-size: 1rem; margin: 1.25rem 0 .25rem; }
a { color: var(--accent); }
.muted { color: var(--muted); }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); gap: .75rem; margin: 1.75rem 0; }
.figures > * { padding: .9rem 1rem; background: var(--card); border: 1px solid var(--rule); border-radius: .5rem;
  color: var(--muted); text-decoration: none; }
.figures b { display: block; font: 1.9rem/1.2 Georgia, serif; color: var(--ink); }
details { margin: .5rem 0; padding: .6rem 1rem; background: var(--card); border: 1px solid var(--rule); border-radius: .5rem; }
summary { cursor: pointer; }
.severity { font-size: .75rem; font-weight: 700; letter-spacing: .05em; text-transform: uppercase; }
.error { color: var(--error); } .warning { color: var(--warning); } .info { color: var(--info); }
table { width: 100%; margin: .5rem 0; border-collapse: collapse; font-size: .92rem; }
th { color: var(--muted); font-weight: 500; text-align: left; }
th, td { padding: .4rem 1rem .4rem 0; vertical-align: top; }
td { border-top: 1px solid var(--rule); }
.columns { columns: 15rem; margin: 0; padding: 0; list-style: none; }
.columns.narrow { columns: 10rem; }
.columns li { break-inside: avoid; }
`);

/** A page that needs nothing but itself, and whose policy lets it load nothing else. */
export function page(title: string, body: Content): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body><main>${body}</main></body>
</html>
`.source;
}
