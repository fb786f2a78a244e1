import * as client from '../../library/client.ts';
import * as library from '../../library/index.ts';
import manifest from '../../package.json' with { type: 'json' };
import { PRESETS } from '../../pipeline/presets.ts';
import { REPORTS } from '../../services/render/registry.ts';
import { RULES } from '../../services/validate/rules/index.ts';
import { ResultMessage } from '../../shared/api/jobs.ts';
import { ROUTES } from '../../shared/api/routes.ts';
import { DecisionSection } from '../../shared/decisions/decisions.ts';
import { commandsByName } from './commands.ts';
import { optionsByPath } from './options.ts';

/** Every name that other programs can rely on, a line each. */
export function publicSurface(): string[] {
  const listed = (kind: string, names: readonly string[]): string[] =>
    names.map((name) => `${kind} ${name}`);
  return [
    ...listed('entry', Object.keys(manifest.exports)),
    ...listed('export', [...Object.keys(library), ...Object.keys(client)]),
    ...commandsByName().flatMap(([name, { options }]) => [
      `command ${name}`,
      ...listed(
        `flag ${name}`,
        options.map(({ long = '' }) => long),
      ),
    ]),
    ...listed(
      'route',
      Object.values(ROUTES).map(({ method, path }) => `${method} ${path}`),
    ),
    ...listed('message', Object.keys(ResultMessage.shape)),
    ...listed(
      'option',
      optionsByPath().map(([path]) => path),
    ),
    ...listed('preset', Object.keys(PRESETS)),
    ...listed('decision', DecisionSection.options),
    ...listed(
      'report',
      REPORTS.map(({ name }) => name),
    ),
    ...listed(
      'rule',
      RULES.map(({ code }) => code),
    ),
  ].sort();
}
