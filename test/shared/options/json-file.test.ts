import { parseJsonFile } from '../../../shared/options/json-file.ts';

test.each(['utf8', 'utf16le'])('a file in %s is read, with a byte-order mark too', (encoding) => {
  for (const text of ['{"a": "ü"}', '\ufeff{"a": "ü"}']) {
    expect(parseJsonFile(Buffer.from(text, encoding), 'o.json')).toEqual({ a: 'ü' });
  }
});

test.each([
  ['{\n  "a": 1,\n}', 'utf8', /^o\.json is not valid JSON: .* on line 3\.$/],
  ['{}\n{}', 'utf8', / on line 2\.$/],
  ['{"a": "ü"}', 'latin1', /Save it as UTF-8\.$/],
])('%j in %s is refused with what to mend', (text, encoding, message) => {
  expect(() => parseJsonFile(Buffer.from(text, encoding), 'o.json')).toThrow(message);
});
