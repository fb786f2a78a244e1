import fc from 'fast-check';
import { isRightToLeft } from '../../../shared/language/direction.ts';
import { escapeText, html } from '../../../shared/markup/html.ts';
import { PageBuffer } from '../../../shared/markup/page-buffer.ts';

test('any text comes out escaped, with its line breaks, in UTF-8', () => {
  const unit = fc.oneof(
    fc.constantFrom('a', '<', '"', '\n', 'é', '†', '😀', '\ud800', '\uffff'),
    fc
      .integer({ min: 0, max: 0xffff })
      .filter((code) => !isRightToLeft(code))
      .map((code) => String.fromCharCode(code)),
  );
  const page = new PageBuffer();
  const property = fc.property(fc.array(fc.string({ unit, maxLength: 4 })), (texts) => {
    for (const text of texts) page.text(text);
    const expected = texts.map((text) => Buffer.from(escapeText(text).replaceAll('\n', '<br>')));
    return Buffer.concat(expected).equals(page.take());
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('text that runs from right to left is set apart from what follows', () => {
  const page = new PageBuffer();
  for (const text of ['<שרה>', ' * 3 Mar 1875']) page.text(text);
  expect(Buffer.from(page.take()).toString()).toBe(
    '<span class="script" dir="auto">&lt;שרה&gt;</span> * 3 Mar 1875',
  );
});

test('a page grows as needed, and is not changed by the next', () => {
  const page = new PageBuffer();
  page.own('<p>');
  page.text('†'.repeat(50_000));
  page.add(html`<b>${'ö<'.repeat(50_000)}</b>`);
  const first = page.take();
  page.text('next');
  expect(Buffer.from(first).toString()).toBe(
    `<p>${'†'.repeat(50_000)}<b>${'ö&lt;'.repeat(50_000)}</b>`,
  );
});
