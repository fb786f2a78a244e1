import {
  BUILDS_ON,
  RELATIVE_GROUPS,
  type RelativeGroup,
} from '../../services/reduce/options/select.ts';
import type { JsonObject } from '../../shared/api/common.ts';
import { valueAt, withValue } from '../options/document.ts';

export function selected(options: JsonObject, name: string): unknown {
  return valueAt(options, ['select', name]);
}

export function selectedList(options: JsonObject, name: string): string[] {
  const list = selected(options, name);
  return Array.isArray(list) ? list.map(String) : [];
}

export function hasStart(options: JsonObject): boolean {
  return (selected(options, 'people') ?? selected(options, 'ids')) !== undefined;
}

/** An empty text or list takes the option away. */
export function withSelected(options: JsonObject, name: string, value: unknown): JsonObject {
  const isEmpty = value === '' || (Array.isArray(value) && value.length === 0);
  return withValue(options, ['select', name], isEmpty ? undefined : value);
}

/** A group that goes takes those along that build on it. */
export function withGroup(options: JsonObject, group: RelativeGroup, isOn: boolean): JsonObject {
  const before = selectedList(options, 'relatives');
  const stays = (other: RelativeGroup | undefined): boolean =>
    other === undefined ||
    ((other === group ? isOn : before.includes(other)) && stays(BUILDS_ON[other]));
  return withSelected(options, 'relatives', RELATIVE_GROUPS.filter(stays));
}

/** The options to run with. What needs starting people rests while there are none. */
export function effective(options: JsonObject): JsonObject {
  const resting = hasStart(options) ? [] : ['ancestors', 'descendants', 'relatives'];
  const rest = resting.reduce((next, name) => withSelected(next, name, undefined), options);
  const hasLineage = (selected(rest, 'ancestors') ?? selected(rest, 'descendants')) !== undefined;
  return hasLineage ? rest : withSelected(rest, 'line', undefined);
}
