export const LANGUAGES = ['en', 'de', 'fr', 'pt'] as const;

export type Language = (typeof LANGUAGES)[number];

/** A text, or a function that makes one, in every language. */
export type Localized<Text = string> = Readonly<Record<Language, Text>>;
