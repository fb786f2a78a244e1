import { translated, type Translations } from '../../shared/language/labels.ts';
import { language } from './appearance.ts';

export type { Translations };

export type Text<Key extends string> = Readonly<Record<Key, string>>;

/**
 * A view's interface text. Each property gives the text in the current language, and a component
 * that reads one renders again when the language changes.
 */
export function defineText<Key extends string>(table: Record<Key, Translations>): Text<Key> {
  const text = {};
  for (const [key, translations] of Object.entries<Translations>(table)) {
    Object.defineProperty(text, key, {
      enumerable: true,
      get: () => translated(translations, language.value),
    });
  }
  return text as Text<Key>;
}

/** Fills the `{name}` holes of a text. */
export function fill(text: string, values: Readonly<Record<string, string | number>>): string {
  return text.replace(/\{(\w+)\}/g, (hole, name: string) => {
    const value = values[name] ?? hole;
    return typeof value === 'number' ? formatNumber(value) : value;
  });
}

/** Picks and fills one form of a text such as `{count} person|{count} people`. */
export function plural(text: string, count: number): string {
  const [one = '', other = one] = text.split('|');
  const isOne = count === 1 || (count === 0 && language.value === 'fr');
  return fill(isOne ? one : other, { count });
}

export function formatNumber(value: number, decimals = 0): string {
  return value.toLocaleString(language.value, { maximumFractionDigits: decimals });
}
