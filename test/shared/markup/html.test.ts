import { html } from '../../../shared/markup/html.ts';

test('text stays text, in content and attributes, while nested markup passes', () => {
  const name = `<b>"O'Neil" & co`;
  const escaped = '&lt;b&gt;&quot;O&#39;Neil&quot; &amp; co';
  expect(html`<p title="${name}">${[html`<i>${name}</i>`, false, undefined, 0]}</p>`.source).toBe(
    `<p title="${escaped}"><i>${escaped}</i>0</p>`,
  );
});
