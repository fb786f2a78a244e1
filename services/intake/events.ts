import { z } from 'zod';
import { INBOX } from '../../shared/jobs/inbox.ts';
import { jobIdOf } from '../../shared/jobs/paths.ts';
import { Reminder } from '../../shared/records/agenda.ts';

const ObjectCreated = z.object({
  source: z.literal('aws.s3'),
  detail: z.object({ object: z.object({ key: z.string() }) }),
});

const ExecutionEnded = z.object({
  source: z.literal('aws.states'),
  detail: z.object({ name: z.string() }),
});

const Message = z.union([ObjectCreated, ExecutionEnded, Reminder]);

/** What a message on the intake or sweep queue asks to be looked at. */
export function remindersOf(body: string): Reminder[] {
  const message = Message.parse(JSON.parse(body));
  if ('about' in message) return [message];
  if (message.source === 'aws.states')
    return [Reminder.parse({ about: 'job', id: message.detail.name })];

  const { key } = message.detail.object;
  if (key.startsWith(INBOX))
    return spellingsOf(key).map((spelling) => ({ about: 'inbox', key: spelling }));
  return [Reminder.parse({ about: 'job', id: jobIdOf(key) })];
}

/**
 * S3's notifications encode a key as a form does, with `+` for a space. Whichever way an event
 * spells it, a spelling that names no object is passed over.
 */
function spellingsOf(key: string): string[] {
  try {
    return [...new Set([decodeURIComponent(key.replaceAll('+', ' ')), key])];
  } catch {
    return [key];
  }
}
