import { hasRightToLeft, isRightToLeft } from '../language/direction.ts';
import { type Content, escapeText, html } from './html.ts';

const utf8 = new TextEncoder();

/** For each ASCII character, whether it stands for itself in a line of text. */
const IS_PLAIN = Uint8Array.from({ length: 0x80 }, (_, code) => {
  const character = String.fromCharCode(code);
  return Number(character !== '\n' && escapeText(character) === character);
});

const FIRST_SURROGATE = 0xd800;
const MOST_BYTES_PER_UNIT = 3;

/**
 * Collects a page as UTF-8. A long page is millions of short pieces, and as a string it would cost
 * more to hold, join and encode than to word.
 */
export class PageBuffer {
  private bytes = new Uint8Array(1 << 16);
  private length = 0;

  add(content: Content): void {
    this.encode(html`${content}`.source);
  }

  /** For gedflow's own markup, in ASCII. Never for anything from a file. */
  own(source: string): void {
    const bytes = this.reserve(source.length);
    let end = this.length;
    for (let at = 0, count = source.length; at < count; at++) bytes[end++] = source.charCodeAt(at);
    this.length = end;
  }

  /** Any text, escaped and with its line breaks kept. */
  text(text: string): void {
    const count = text.length;
    const bytes = this.reserve(count * MOST_BYTES_PER_UNIT);
    let end = this.length;
    for (let at = 0; at < count; at++) {
      const code = text.charCodeAt(at);
      if (code < 0x80 && IS_PLAIN[code] === 1) {
        bytes[end++] = code;
      } else if (code < 0x80 || code >= FIRST_SURROGATE || isRightToLeft(code)) {
        return this.unusualText(text);
      } else if (code < 0x800) {
        bytes[end++] = 0xc0 | (code >> 6);
        bytes[end++] = 0x80 | (code & 0x3f);
      } else {
        bytes[end++] = 0xe0 | (code >> 12);
        bytes[end++] = 0x80 | ((code >> 6) & 0x3f);
        bytes[end++] = 0x80 | (code & 0x3f);
      }
    }
    this.length = end;
  }

  /** The page so far. The buffer then starts the next. */
  take(): Uint8Array {
    const page = this.bytes.slice(0, this.length);
    this.length = 0;
    return page;
  }

  /** Unless it is set apart, Hebrew or Arabic draws the number that follows it to its left. */
  private unusualText(text: string): void {
    const source = escapeText(text).replaceAll('\n', '<br>');
    this.encode(hasRightToLeft(text) ? `<span class="script" dir="auto">${source}</span>` : source);
  }

  private encode(source: string): void {
    const bytes = this.reserve(source.length * MOST_BYTES_PER_UNIT);
    this.length += utf8.encodeInto(source, bytes.subarray(this.length)).written;
  }

  private reserve(count: number): Uint8Array {
    if (this.length + count > this.bytes.length) {
      const larger = new Uint8Array(2 * (this.length + count));
      larger.set(this.bytes.subarray(0, this.length));
      this.bytes = larger;
    }
    return this.bytes;
  }
}
