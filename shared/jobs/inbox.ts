/** A file stored under this prefix becomes a job. */
export const INBOX = 'inbox/';

/** The options for `family.ged` are in `family.ged.options.json`, which must be there first. */
export const OPTIONS_SUFFIX = '.options.json';
