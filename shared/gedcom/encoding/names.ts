/** Each encoding that gedflow reads, with its name in a `CHAR` line and other names seen there. */
export const ENCODINGS = {
  'UTF-8': ['UTF-8', 'UTF8'],
  'UTF-16LE': ['UNICODE', 'UTF-16'],
  'UTF-16BE': ['UNICODE'],
  ANSEL: ['ANSEL'],
  ASCII: ['ASCII', 'US-ASCII'],
  'Windows-1252': ['ANSI', 'WINDOWS', 'IBM WINDOWS', 'MS WINDOWS'],
  'Windows-1250': ['WINDOWS-1250'],
  'Windows-1251': ['WINDOWS-1251'],
  'Windows-1253': ['WINDOWS-1253'],
  'Windows-1254': ['WINDOWS-1254'],
  'Windows-1255': ['WINDOWS-1255'],
  'Windows-1256': ['WINDOWS-1256'],
  'Windows-1257': ['WINDOWS-1257'],
  'ISO-8859-1': ['ISO-8859-1', 'LATIN1'],
  'ISO-8859-2': ['ISO-8859-2', 'LATIN2'],
  'ISO-8859-15': ['ISO-8859-15', 'LATIN9'],
  CP437: ['IBMPC', 'IBM', 'DOS', 'MSDOS', 'IBM DOS', 'OEM'],
  CP850: ['CP850'],
  CP852: ['CP852'],
  CP866: ['CP866'],
  'KOI8-R': ['KOI8-R'],
  MacRoman: ['MACINTOSH', 'MAC'],
  GBK: ['GBK', 'GB2312'],
  Big5: ['BIG5'],
  Shift_JIS: ['SHIFT_JIS', 'SJIS'],
  'EUC-KR': ['EUC-KR'],
} as const;

export type Encoding = keyof typeof ENCODINGS;

export const ENCODING_NAMES = Object.keys(ENCODINGS) as Encoding[];

const squeezed = (name: string): string =>
  name
    .toUpperCase()
    .replace(/[^A-Z\d]/g, '')
    .replace(/^(WINDOWS|WIN|CP|IBM|ANSI)(?=\d)/, '');

/** The encoding that a name stands for, however it is spelled: `cp1251`, `Windows 1251`, `1251`. */
export function encodingNamed(name: string): Encoding | undefined {
  const wanted = squeezed(name);
  return ENCODING_NAMES.find((encoding) =>
    [encoding, ...ENCODINGS[encoding]].some((alias) => squeezed(alias) === wanted),
  );
}
