import { choice, colour, defineSettings, freeText, number, toggle } from '../../app/settings.ts';

export const viewer = defineSettings('record-viewer', {
  mode: choice('raw', 'outline'),
  fontSize: number(13, 10, 24),
  colouring: choice('byGroup', 'rulesOnly', 'uncoloured'),
  targetNames: toggle(true),
});

export const list = defineSettings('record-list', {
  order: choice('file', 'name', 'wife'),
  lifeSpan: choice('years', 'asWritten', 'noDates'),
  listWidth: number(24, 14, 60),
  summaries: toggle(true),
  shorten: toggle(true),
});

/** The user's own colours for lines with certain tags. */
export const colourRules = [1, 2, 3, 4].map((rule) =>
  defineSettings(`record-colours-${rule}`, { tags: freeText(), ink: colour(), ground: colour() }),
);
