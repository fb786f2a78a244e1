import { computed, effect, signal } from '@preact/signals';
import { type Language, LANGUAGES } from '../../shared/language/language.ts';
import { choice, colour, defineSettings, number } from './settings.ts';

export const appearance = defineSettings('appearance', {
  language: choice('automatic', ...LANGUAGES),
  theme: choice('automatic', 'light', 'dark'),
  textSize: number(100, 80, 150),
  errorColour: colour(),
  warningColour: colour(),
  infoColour: colour(),
});

/** The language to use if the browser prefers none that gedflow speaks. */
export const fallbackLanguage = signal<Language>('en');

export const language = computed((): Language => {
  const chosen = appearance.value.language;
  if (chosen !== 'automatic') return chosen;
  const preferred = navigator.languages.map((tag) =>
    LANGUAGES.find((known) => tag.split('-')[0] === known),
  );
  return preferred.find((found) => found !== undefined) ?? fallbackLanguage.value;
});

const systemIsDark = signal(false);

/** For what is drawn outside the style sheet's reach: canvases and exported pictures. */
export const isDark = computed(() => {
  const { theme } = appearance.value;
  return theme === 'automatic' ? systemIsDark.value : theme === 'dark';
});

/** Pixels per `rem`, for layout that is computed in script. */
export const remPixels = computed(() => (16 * appearance.value.textSize) / 100);

/** Keeps the document in step with the settings. */
export function applyAppearance(): void {
  const darkSystem = matchMedia('(prefers-color-scheme: dark)');
  systemIsDark.value = darkSystem.matches;
  darkSystem.addEventListener('change', () => (systemIsDark.value = darkSystem.matches));

  effect(() => {
    const root = document.documentElement;
    const { textSize, errorColour, warningColour, infoColour } = appearance.value;
    root.lang = language.value;
    root.style.colorScheme = isDark.value ? 'dark' : 'light';
    root.classList.toggle('dark', isDark.value);
    root.style.fontSize = textSize === 100 ? '' : `${textSize}%`;
    root.style.setProperty('--error', errorColour);
    root.style.setProperty('--warning', warningColour);
    root.style.setProperty('--info', infoColour);
  });
}
