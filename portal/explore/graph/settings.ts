import { isDark } from '../../app/appearance.ts';
import { colour, defineSettings, number, toggle } from '../../app/settings.ts';

export const showing = defineSettings('graph', {
  labels: toggle(true),
  associations: toggle(false),
  followsSelection: toggle(false),
  shading: toggle(false),
});

export const personLabel = defineSettings('graph-person', {
  name: toggle(true),
  years: toggle(false),
  birthPlace: toggle(false),
  occupation: toggle(false),
  number: toggle(false),
  id: toggle(true),
});

export const familyLabel = defineSettings('graph-family', {
  marriage: toggle(true),
  marriagePlace: toggle(false),
  familyId: toggle(false),
});

export const forces = defineSettings('graph-forces', {
  personWeight: number(10, 1, 100),
  familyWeight: number(5, 1, 100),
  edgeWeight: number(1, 1, 20),
  fine: toggle(true),
});

/** In pixels, once the view is close enough. */
export const sizes = defineSettings('graph-sizes', {
  nodeSize: number(8, 1, 60),
  ancestorSize: number(12, 1, 60),
  probandSize: number(20, 1, 60),
  edgeWidth: number(2, 1, 20),
  lineWidth: number(4, 1, 20),
});

export const colours = defineSettings('graph-colours', {
  proband: colour(),
  ancestor: colour(),
  person: colour(),
  ancestorFamily: colour(),
  family: colour(),
  selected: colour(),
  association: colour(),
  background: colour(),
});

export type Palette = typeof colours.value & { readonly ink: string };

const LIGHT: Palette = {
  proband: '#c2259c',
  ancestor: '#2f9150',
  person: '#2b2823',
  ancestorFamily: '#e8c21c',
  family: '#e58a35',
  selected: '#1f6fe0',
  association: '#9d9a94',
  background: '#ffffff',
  ink: '#24211c',
};

const DARK: Palette = {
  ...LIGHT,
  proband: '#f06ad0',
  ancestor: '#5cc480',
  person: '#d9d3c5',
  family: '#d9843a',
  selected: '#5ea2ff',
  association: '#77736b',
  background: '#171614',
  ink: '#ece7dc',
};

export function themePalette(): Palette {
  return isDark.value ? DARK : LIGHT;
}

/** @param forPaper Takes the light colours, whatever the theme. */
export function currentPalette(forPaper = false): Palette {
  const chosen = Object.entries(colours.value).filter(([, value]) => value !== '');
  return { ...(forPaper ? LIGHT : themePalette()), ...Object.fromEntries(chosen) };
}
