import { THEME } from '../../../../shared/markup/theme.ts';

export const SITE_STYLE = `${THEME}
body { font: var(--size)/1.5 var(--serif); }
main, .bar > div, footer { max-width: var(--measure); margin: 0 auto; padding: 0 1.25rem; }
[id] { scroll-margin-top: 4.5rem; }
h1 { font-size: 2.1em; margin: 2.25rem 0 1rem; }
h2 { font-size: 1.45em; margin: 2.5rem 0 .75rem; padding-bottom: .3rem; border-bottom: 1px solid var(--rule); }
h3 { font-size: 1.05em; font-weight: 700; margin: 1.4rem 0 .3rem; }
p { margin: .6em 0; }
.lead { font-size: 1.1em; }
.note { color: var(--muted); font-size: .9em; }
sup { font-size: .68em; line-height: 0; }
.name { font-weight: 700; }
.name .surname { font-variant-caps: small-caps; letter-spacing: .02em; }
.annotation { display: inline-block; text-indent: 0; font-size: .92em; line-height: 1.45; }
:where(p, li, dl, td) span:not([class]) { color: var(--muted); }
small { color: var(--muted); font-size: .88em; }
abbr { font-family: var(--genealogy-font, inherit); }
.reference, :where(p:not(.files), li, dd:not(.chips), td) a:where(:not([class])) { font: 500 .8em var(--sans); white-space: nowrap; }

.bar { position: sticky; top: 0; z-index: 2; background: var(--paper); border-bottom: 1px solid var(--rule); font: .9rem var(--sans); }
.bar > div { display: flex; align-items: center; gap: .6rem; min-height: 3.25rem; }
.bar > div > a { white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
.bar > div > a + a::before { content: '/'; margin-right: .6rem; color: var(--muted); }
.private { padding: .3rem; background: #8a2a1f; color: #fff; font: .8rem var(--sans); text-align: center; }
.search { position: relative; flex: 0 1 16rem; min-width: 8rem; margin-left: auto; }
.search input { width: 100%; padding: .4rem .8rem; border: 1px solid var(--rule); border-radius: 1.2rem; background: var(--card); color: inherit; font: 1rem var(--sans); }
.search div { position: absolute; right: 0; top: 2.6rem; width: min(28rem, 100vw - 2.5rem); max-height: 70vh; overflow: auto; padding: .4rem; background: var(--card); border: 1px solid var(--rule); border-radius: .5rem; box-shadow: 0 .5rem 1.5rem #0002; }
.search div:empty, .search:not(:focus-within, :hover) div { display: none; }
.search div a { display: block; padding: .4rem .6rem; border-radius: .3rem; color: inherit; text-decoration: none; }
.search div a:is(:hover, :focus) { background: var(--mark); outline: 0; }

.cover { margin: 3.5rem 0 2.5rem; text-align: center; }
.cover h1 { font-size: clamp(2rem, 7vw, 3rem); margin: 0 0 .6rem; }
.cover p { margin: .2rem 0; color: var(--muted); font-size: 1.1em; font-style: italic; }
.cover img { max-width: 14rem; max-height: 9rem; margin-bottom: 1.25rem; }
.cover::after { content: ''; display: block; width: 4rem; margin: 1.75rem auto 0; border-top: 2px solid var(--accent); }
.chips { display: flex; flex-wrap: wrap; gap: .35rem; margin: .6rem 0 1.25rem; font: .85rem var(--sans); }
.cover .chips { justify-content: center; margin: 1.25rem 0 0; }
.chips a { padding: .3rem .7rem; border: 1px solid var(--rule); border-radius: 1rem; background: var(--card); text-decoration: none; }
.chips a:hover { border-color: var(--accent); }
.chips [aria-current] { background: var(--accent); border-color: var(--accent); color: var(--paper); }
.contents { margin: 2rem 0; gap: 0 1.25rem; }
.contents .chips { margin: 0 0 .9rem; }
.pager { display: flex; justify-content: space-between; gap: 2rem; margin: 3rem 0 0; font: .9rem var(--sans); }
.pager [rel=next] { margin-left: auto; text-align: right; }
footer { margin-top: 3rem; padding-bottom: 3rem; color: var(--muted); font: .8rem/1.5 var(--sans); text-align: center; }
.watermark { position: fixed; inset: 0; display: grid; place-items: center; font-size: 9vw; opacity: .07; rotate: -30deg; pointer-events: none; }

ul { margin: .5em 0; padding: 0; list-style: none; }
li { margin: .15em 0 .15em calc(var(--indent, 0) * 1.25em); padding-left: 1em; text-indent: -1em; break-inside: avoid; }
.marked > li { display: flex; gap: .5em; padding: 0; text-indent: 0; }
.marked > li > :first-child { flex: none; min-width: 1.4em; color: var(--muted); text-align: right; }
.marked > li > :last-child { min-width: 0; }
.columns { columns: var(--column-width, 13rem) var(--columns); column-gap: 2rem; font-size: .95em; }
.columns li { margin-top: 0; }
.cards { display: flex; flex-wrap: wrap; justify-content: center; gap: .75rem; margin: 0 0 1.5rem; }
.cards li { position: relative; align-content: center; flex: 0 1 15.3rem; margin: 0; padding: 1rem; text-indent: 0; text-align: center; background: var(--card); border: 1px solid var(--rule); border-radius: .5rem; }
.cards li:hover { border-color: var(--accent); }
.cards li > a:first-child { display: block; font-size: 1.1em; text-decoration: none; }
.cards li > a:first-child::after { content: ''; position: absolute; inset: 0; }
.cards a:not([class]) { position: relative; margin: 0 .2em; }
.cards + .note { text-align: center; }
dl { display: grid; grid-template-columns: fit-content(30%) minmax(0, 1fr); gap: .15em 1.1em; margin: .5em 0; align-items: baseline; }
dt { color: var(--muted); font: .8em var(--sans); }
dd { margin: 0; }
main > dl { row-gap: .4em; }

article { display: grid; grid-template-columns: 4.25rem minmax(0, 1fr); column-gap: 1rem; align-items: baseline; padding: .85rem 0; }
h2:has(+ article) { margin: 1.6rem 0 0; font-size: 1.3em; }
article + article { border-top: 1px solid var(--rule); }
article:nth-of-type(even), tbody tr:nth-child(even) { background: var(--stripe); }
article:target, li:target { background: var(--mark); box-shadow: 0 0 0 .4rem var(--mark); }
article > a { font: 600 .9rem var(--sans); text-align: right; overflow-wrap: anywhere; }
article.long { grid-template-columns: minmax(0, 1fr); }
article.long > a { text-align: left; }
article.long > div { margin-left: min(5.25rem, 8vw); }
article p, article ul, article dl { margin: .2em 0; }
article p { padding-left: 1em; text-indent: -1em; }
article p:has(> .annotation) { padding-left: 0; text-indent: 0; }
article dl { grid-template-columns: min(7rem, 27%) minmax(0, 1fr); column-gap: .75em; }
article .lead { font-size: 1em; }
article dl + .lead { margin-top: .6em; }
article ul ul { font-size: .95em; }
article .marked > li:has(ul) + li { margin-top: .5em; }
article h3 { margin: .8em 0 .1em; color: var(--muted); font: 600 .7em var(--sans); letter-spacing: .08em; text-transform: uppercase; }
.gallery { display: grid; grid-template-columns: repeat(var(--per-row), minmax(0, max-content)); gap: .75rem; margin: .6rem 0; }
.gallery figure { margin: 0; width: min-content; min-width: 5rem; }
.gallery img { display: block; border: 1px solid var(--rule); border-radius: .2rem; }
figcaption { color: var(--muted); font: .75rem/1.3 var(--sans); margin-top: .25rem; }

.scroll { overflow-x: auto; margin: 1rem 0; }
table { min-width: min(100%, 24rem); border-collapse: collapse; font: .9rem/1.4 var(--sans); font-variant-numeric: tabular-nums; }
th, td { padding: .35rem .6rem; text-align: left; vertical-align: top; }
th { border-bottom: 1.5px solid var(--ink); font-weight: 600; vertical-align: bottom; }
td { border-bottom: 1px solid var(--rule); }
tfoot td { border-top: 1.5px solid var(--ink); border-bottom: 0; font-weight: 600; }
.compact :is(th, td):not(:first-child) { padding-left: 0; }
.number { text-align: right; }
td.number, .compact td:first-child { white-space: nowrap; }
.drawing svg { display: block; max-width: 100%; height: auto; border: 1px solid var(--rule); border-radius: .4rem; }
.poster { width: calc(100vw - 2.5rem); margin-left: calc(50% - 50vw + 1.25rem); }
.poster svg { max-width: max(100%, .75 * var(--width)); margin: 0 auto; }
.files { margin-top: -.5rem; font: .75rem var(--sans); word-spacing: .5em; }

@media (min-width: 44rem) {
  main:has(> h3 + .columns) { display: grid; grid-template-columns: 11rem minmax(0, 1fr); column-gap: 1rem; align-content: start; }
  main:has(> h3 + .columns) > * { grid-column: 1 / -1; }
  main:has(> h3 + .columns) > :is(h1, h2) { margin-top: 1.5rem; }
  main:has(> h3 + .columns) > h3 { grid-column: 1; margin: 0 0 .6rem; font-size: .95em; line-height: 1.5; }
  main:has(> h3 + .columns) > h3 + .columns { grid-column: 2; margin: 0 0 .5rem; }
  main > h3 + .columns:not(:has(li:nth-child(6))) { columns: auto; }
}
@media (max-width: 36rem) {
  :root { --size: 1rem; }
  article { display: block; }
  article > a { float: left; margin: .2rem .6rem 0 0; }
  article.long > a { float: none; }
  article > div > p:first-child { padding-left: 0; text-indent: 0; }
  .contents { display: block; }
  .contents dt { margin-bottom: .4rem; }
  .marked > li > :first-child { min-width: 1em; }
  .columns { --column-width: 10rem; column-gap: 1rem; }
}
@media print {
  :root { --paper: #fff; --size: 10.5pt; --measure: none; }
  .bar, .pager, .chips, .files { display: none; }
  article { break-inside: avoid; padding: .4rem 0; }
  .poster { width: auto; margin-left: 0; }
  .poster svg { max-width: 100%; }
}
`;
