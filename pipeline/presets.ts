import { GRAMPS_CHECKS } from '../services/validate/presets.ts';

export interface Preset {
  readonly description: string;
  /** Part of an options file. */
  readonly options: Readonly<Record<string, unknown>>;
}

/** The presets that an options file can name under `extends`. */
export const PRESETS: Readonly<Record<string, Preset>> = {
  default: { description: 'Everyone who may be alive is anonymised.', options: {} },
  german: {
    description:
      'Also protects the dead: for 110 years from birth, 80 from marriage, 30 from death.',
    options: { privacy: { birthYears: 110, marriageYears: 80, deathYears: 30 } },
  },
  'deceased-only': {
    description: 'Everyone who may be alive is left out.',
    options: { privacy: { treatment: 'suppress' } },
  },
  none: {
    description: 'Nobody is protected, and no marker is honoured.',
    options: {
      privacy: { method: 'none', restrictions: [], livingMarkers: false, confidentialNotes: false },
    },
  },
  gramps: {
    description: 'Checks with the limits of the Verify tool of Gramps.',
    options: GRAMPS_CHECKS,
  },
};
