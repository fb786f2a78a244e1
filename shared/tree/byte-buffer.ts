const utf8 = new TextEncoder();

/** Below this length a loop beats a call into the runtime. */
const SHORT = 48;

/** Bytes that grow at the end. */
export class ByteBuffer {
  length = 0;
  private bytes: Uint8Array;

  constructor(capacity = 1024) {
    this.bytes = new Uint8Array(capacity);
  }

  appendByte(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  append(source: Uint8Array, start: number, end: number): void {
    this.reserve(end - start);
    const { bytes } = this;
    if (end - start > SHORT) bytes.set(source.subarray(start, end), this.length);
    else for (let from = start, to = this.length; from < end;) bytes[to++] = source[from++]!;
    this.length += end - start;
  }

  appendText(text: string): void {
    this.reserve(text.length * 3);
    const { bytes } = this;
    let to = this.length;
    let from = 0;
    if (text.length <= SHORT) {
      while (from < text.length && text.charCodeAt(from) < 0x80) {
        bytes[to++] = text.charCodeAt(from++);
      }
    }
    if (from < text.length) to += utf8.encodeInto(text.slice(from), bytes.subarray(to)).written;
    this.length = to;
  }

  /** The bytes so far, not copied. */
  view(start = 0, end = this.length): Uint8Array {
    return this.bytes.subarray(start, end);
  }

  private reserve(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const larger = new Uint8Array(Math.max(this.bytes.length * 2, this.length + more));
    larger.set(this.view());
    this.bytes = larger;
  }
}
