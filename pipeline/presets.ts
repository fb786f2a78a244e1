export interface Preset {
  readonly description: string;
  /** Part of an options file. */
  readonly options: Readonly<Record<string, unknown>>;
}

/** The presets that an options file can name under `extends`. */
export const PRESETS: Readonly<Record<string, Preset>> = {
  default: { description: 'Everyone who may be alive is anonymised.', options: {} },
};
