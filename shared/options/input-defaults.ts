/** Apart from their schema, so that reading a file need not load zod. */
export const DEFAULT_INPUT = {
  spaceAtConc: false,
  dropBlankCont: false,
  limits: {
    megabytes: 1000,
    lines: 60_000_000,
    levels: 250,
    archiveEntries: 50_000,
    archiveMegabytes: 8000,
  },
};
