/** A finding's message without its rule's title, for where that stands above it. */
export function particulars(message: string, title = ''): string {
  const rest = message.startsWith(title) ? /^\s?:\s(.+)$/s.exec(message.slice(title.length)) : null;
  return rest?.[1] ?? message;
}
