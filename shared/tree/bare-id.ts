/** An id as someone typed it, with or without its `@`. */
export function bareId(typed: string): string {
  return typed.trim().replace(/^@|@$/g, '');
}
