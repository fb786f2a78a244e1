/** Delivers each message at least once, in any order. */
export interface Queue<Message> {
  send(messages: readonly Message[]): Promise<void>;
}
