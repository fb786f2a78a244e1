/** The colours and faces of every page. A user's stylesheet sets these variables. */
export const THEME = `
:root { color-scheme: light dark; --paper: #fbf9f4; --card: #fff; --ink: #24211c; --muted: #686154;
  --rule: #e2dccf; --accent: #27594b; --mark: #f5eccf; --stripe: transparent;
  --serif: 'Iowan Old Style', 'Palatino Linotype', Palatino, P052, 'Book Antiqua', Georgia, serif;
  --sans: system-ui, 'Segoe UI', 'Helvetica Neue', 'Liberation Sans', sans-serif;
  --size: 1.0625rem; --measure: 50rem; }
@media screen and (prefers-color-scheme: dark) { :root { --paper: #191816; --card: #23211e; --ink: #ece7dc;
  --muted: #aba394; --rule: #3a362f; --accent: #8ccab6; --mark: #36311f; } }
* { box-sizing: border-box; }
body { margin: 0; background: var(--paper); color: var(--ink); overflow-wrap: break-word; }
h1, h2, h3 { font-family: var(--serif); font-weight: 400; line-height: 1.2; break-after: avoid; }
a { color: var(--accent); text-decoration: none; }
a:hover, p > a[rel], footer a { text-decoration: underline; text-underline-offset: .15em; }
.muted { color: var(--muted); }
`;
