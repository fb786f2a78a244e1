// The package ships no types that resolve.
declare module 'gedcom' {
  export function parse(text: string): unknown;
}
