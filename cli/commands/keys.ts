import { printable } from '../../shared/text/printable.ts';
import { type Command, Option } from 'commander';
import { wholeNumber } from '../flags/flag-values.ts';
import type { KeyLine, KeyRequest } from '../serve/key-requests.ts';
import type { KeyStore } from '../serve/key-store.ts';
import { print, printJson, tell } from '../io/terminal.ts';
import { addCommand, type CommandHelp } from '../flags/tree-command.ts';
import { DEFAULT_DATA } from './serve.ts';

interface CreateFlags extends KeyStore {
  readonly tenant: string;
  readonly label: string;
  readonly validDays?: number;
}

interface ListFlags extends KeyStore {
  readonly tenant?: string;
  readonly json?: boolean;
}

export function addKeysCommand(program: Command): void {
  const keys = addCommand(program, 'keys', {
    description: 'create, list and revoke API keys, locally or in a deployed stack',
    examples: ['gedflow keys create --tenant archive', 'gedflow keys list --table TABLE'],
  });
  const add = (usage: string, help: CommandHelp): Command =>
    addCommand(keys, usage, help)
      .option('--data <dir>', 'the data folder of gedflow serve, running or not', DEFAULT_DATA)
      .addOption(
        new Option(
          '--table <name>',
          "a deployed stack's table, reached with your AWS credentials",
        ).conflicts('data'),
      );

  add('create', {
    description: 'make a key and print it, this once',
    examples: ['gedflow keys create --tenant archive --label "web shop"'],
  })
    .option('--tenant <name>', 'whose jobs the key reaches', 'default')
    .option('--label <text>', 'what the key is for', '')
    .option('--valid-days <n>', 'let the key expire', wholeNumber(1, 36_500))
    .action(create);
  add('list', {
    description: 'list the keys, without their secrets',
    examples: ['gedflow keys list'],
  })
    .option('--tenant <name>', 'only the keys of this tenant')
    .option('--json', 'print JSON')
    .action(list);
  add('revoke <id>', {
    description: 'end a key at once',
    examples: ['gedflow keys revoke 3f9c2a7be01d44c8a615'],
  }).action(revoke);
}

async function create({ tenant, label, validDays, ...store }: CreateFlags): Promise<void> {
  const expiresAt =
    validDays === undefined
      ? undefined
      : new Date(Date.now() + validDays * 86_400_000).toISOString();
  for (const key of await ask(store, { action: 'create', tenant, label, expiresAt })) {
    tell(`Key ${key.id} of tenant ${key.tenant}, shown only now:`);
    print(key.token ?? '');
  }
}

async function list({ tenant, json, ...store }: ListFlags): Promise<void> {
  const keys = await ask(store, { action: 'list', tenant });
  if (json) return printJson(keys);
  for (const { id, tenant, createdAt, expiresAt, label } of keys) {
    const until = expiresAt === undefined ? '' : `until ${expiresAt.slice(0, 10)}`;
    print([id, tenant, createdAt.slice(0, 10), until, printable(label)].join('\t'));
  }
}

async function revoke(id: string, store: KeyStore): Promise<void> {
  await ask(store, { action: 'revoke', id });
  tell(`Key ${id} is revoked.`);
}

async function ask(store: KeyStore, request: KeyRequest): Promise<KeyLine[]> {
  return (await import('../serve/key-store.ts')).askKeyStore(store, request);
}
