import { type Encoding, encodingNamed } from './names.ts';
import { lineCounter, peek } from './raw-text.ts';

/** What a header says about its file's encoding. */
export interface Declaration {
  /** The value of `CHAR`, if there is one. */
  readonly name: string | undefined;
  readonly encoding: Encoding | undefined;
  readonly line: number;
}

const HEADER_BYTES = 65_536;

/** "ANSI" is the code page of the Windows that wrote the file, which its language hints at. */
const ANSI_BY_LANGUAGE: readonly (readonly [RegExp, Encoding])[] = [
  [/^(russian|ukrainian|bulgarian|belorusian|macedonian)/i, 'Windows-1251'],
  [/^(polish|czech|slovak|sloven|hungarian|romanian|croat)/i, 'Windows-1250'],
  [/^greek/i, 'Windows-1253'],
  [/^turkish/i, 'Windows-1254'],
  [/^hebrew/i, 'Windows-1255'],
  [/^arabic/i, 'Windows-1256'],
  [/^(latvian|lithuanian|estonian)/i, 'Windows-1257'],
];

/** The start of a file up to its second record, before the file is tokenised. */
export function headerText(bytes: Uint8Array): string {
  const start = peek(bytes, 0, HEADER_BYTES);
  return start.slice(0, /[\r\n][ \t]*0[ \t]*@/.exec(start)?.index);
}

export function declarationOf(bytes: Uint8Array): Declaration {
  const header = headerText(bytes);
  const charset = /^[ \t]*1[ \t]+CHAR[ \t]+(\S.*)(?:[\r\n]+[ \t]*2 VERS (.+))?/im.exec(header);
  if (charset === null) return { name: undefined, encoding: undefined, line: 1 };

  const name = charset[1]!.trim();
  const named = encodingNamed(name);
  const isVague = named === 'Windows-1252' || named === 'CP437' || named === 'ASCII';
  const codePage = isVague ? encodingNamed(/\d{3,4}/.exec(charset[2] ?? '')?.[0] ?? '') : undefined;
  const language = named === 'Windows-1252' ? /^[ \t]*1 LANG (.+)/im.exec(header)?.[1] : undefined;
  const byLanguage = ANSI_BY_LANGUAGE.find(([pattern]) => pattern.test(language ?? ''))?.[1];
  return {
    name,
    encoding: codePage ?? byLanguage ?? named,
    line: lineCounter(bytes)(charset.index),
  };
}
