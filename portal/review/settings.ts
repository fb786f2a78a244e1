import { IDENTITY_SCHEMES } from '../../shared/people/identity.ts';
import { choice, defineSettings, freeText, toggle } from '../app/settings.ts';
import { defineShortcut } from '../app/shortcuts.ts';
import { words } from '../jobs/words.ts';
import { review } from './text.ts';

export const reviewSettings = defineSettings('review', {
  parental: toggle(true),
  own: toggle(true),
  lifeDates: toggle(true),
  places: toggle(false),
  scheme: choice(...IDENTITY_SCHEMES),
  hiddenTags: freeText('CHAN CREA'),
});

export function hiddenTags(): string[] {
  return reviewSettings.value.hiddenTags.split(/[\s,]+/).filter(Boolean);
}

export const NEXT = defineShortcut('review.next', 'j', () => review.next);
export const PREVIOUS = defineShortcut('review.previous', 'k', () => review.previous);
export const PICK = defineShortcut('review.pick', 'p', () => review.pick);
export const UNDO = defineShortcut('review.undo', 'u', () => words.undo);
