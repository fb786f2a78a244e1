import { z } from 'zod';
import { NamePattern } from '../../../shared/language/display-options.ts';
import { StatisticsOptions } from '../../../shared/statistics/options.ts';
import { IndexOptions } from '../indexes/options.ts';
import { toggle } from '../toggle.ts';
import { DETAILS, RoleOptions } from './role-options.ts';

const brackets = (value: string, what: string): z.ZodDefault<z.ZodString> =>
  z
    .string()
    .regex(/^(..)?$/u, 'must be two characters or empty')
    .default(value)
    .describe(`The two characters around ${what}, or none.`);

const NameOptions = z.strictObject({
  head: NamePattern.optional().describe(
    "The order of the name that opens an entry, which may hold a line break. Unset: display.name's.",
  ),
  style: z.enum(['bold', 'italic', 'plain']).default('bold').describe('The type of main names.'),
  missingSurname: z.string().default('').describe('What stands for a missing surname, such as _.'),
  childSurnames: z
    .enum(['never', 'different', 'always'])
    .default('different')
    .describe("When children show their surname; different compares it with the father's."),
  callName: z
    .enum(['styled', 'field', 'either'])
    .default('either')
    .describe(
      'The call name underlined, as a field, or underlined where it is among the given names.',
    ),
  otherNames: z
    .enum(['field', 'brackets'])
    .default('field')
    .describe('Alternative names as a field, or in brackets after a main name.'),
  sex: z.enum(['letter', 'icon']).default('icon').describe('How the field sex is shown.'),
});

const EventOptions = z.strictObject({
  details: z
    .array(z.enum(DETAILS))
    .default([...DETAILS])
    .describe('The details of a fact, in order.'),
  baptismAndBurial: z
    .enum(['always', 'fallback'])
    .default('always')
    .describe('Beside birth and death, or only where those are missing.'),
  religionAtBaptism: toggle(false, 'Print the religion with the baptism, where there is one.'),
  yearsOnly: z
    .array(z.enum(['education', 'occupation', 'religion', 'residence']))
    .default([])
    .describe('The fields whose dates are cut to the year.'),
  asSentences: toggle(false, 'Attributes read "date text in place".'),
  knownWord: toggle(false, 'Print "known" for an event whose date is missing or withheld.'),
  ages: z
    .enum(['years', 'short', 'full'])
    .default('years')
    .describe('Ages at marriage and death: 41y, 3m 9d without leading zeros, or 0y 3m 9d.'),
  killedKeywords: z
    .array(z.string().min(1))
    .default(['killed in action', 'gefallen', 'mort pour la France', 'morto em combate'])
    .describe('Words in the cause of death that give the sign for killed in action.'),
  killedInNotes: toggle(false, "Look for those words in the death's notes too."),
  hideKilledKeyword: toggle(false, 'Leave those words out of the cause of death.'),
  associateFacts: toggle(false, "Add each godparent's and witness's birth, occupation and home."),
  identifierLinks: toggle(
    false,
    'An external identifier whose type is a web address becomes a link.',
  ),
});

export const APPENDICES = ['sources', 'notes', 'repositories', 'places'] as const;

const CitationOptions = z.strictObject({
  appendices: z
    .array(z.enum(APPENDICES))
    .default(['sources', 'repositories'])
    .describe('The shared records that move to an appendix; the others are printed where cited.'),
  order: z
    .enum(['id', 'text', 'use'])
    .optional()
    .describe(
      'Appendices by record id or text, or renumbered by first use. Unset: by id, unless the ids are long.',
    ),
  endnotes: toggle(false, 'Every citation, with its page and text, becomes a numbered endnote.'),
  footnotes: toggle(false, 'Repeat at the foot of each web page what it cites.'),
  brackets: brackets('[]', 'a citation'),
  superscript: toggle(true, 'Raise citations.'),
  sourceParts: z
    .array(z.string().regex(/^[A-Z_][A-Z\d_]*$/))
    .default(['TITL', 'AUTH', 'PUBL', 'REPO', 'TEXT', 'NOTE'])
    .describe('The tags of a source that are printed, in order.'),
});

const TextOptions = z.strictObject({
  formatting: z
    .array(z.enum(['notes', 'sources', 'sourceTexts', 'captions']))
    .default([])
    .describe('Where HTML for bold, italics, lines and links is honoured. All else stays text.'),
  noteBreaks: z.string().default('\n').describe('What a line break in a note becomes.'),
  sourceBreaks: z.string().default(', ').describe('What a line break in a source becomes.'),
});

const MediaOptions = z.strictObject({
  show: z.enum(['image', 'link', 'both']).default('image').describe('How pictures appear.'),
  size: z.int().min(50).max(200).default(120).describe("Pixels of a picture's fixed side."),
  fixed: z.enum(['width', 'height']).default('width').describe('The side that size sets.'),
  perRow: z.int().min(1).max(8).default(3).describe('Pictures in a row.'),
  firstOnly: toggle(false, 'Only one picture for each person or family.'),
  primaryFirst: toggle(true, 'Pictures marked _PRIM Y come first.'),
  fileNameAsCaption: toggle(false, 'The file name stands in for a missing caption.'),
  placement: z
    .enum(['owner', 'event', 'end'])
    .default('owner')
    .describe('Below whom they show, below the line of their event, or at the end of the entry.'),
  inAppendices: z
    .array(z.enum(['sources', 'places']))
    .default(['sources', 'places'])
    .describe('The appendices that show media.'),
  lowerCase: toggle(false, 'Copy media under lower-case names.'),
  webLinks: toggle(true, 'Keep media that are web addresses, as links. They are never fetched.'),
});

const StyleOptions = z.strictObject({
  betweenFields: z.string().default('; ').describe('What separates fields.'),
  withinFields: z.string().default(', ').describe('What separates the parts of a field.'),
  longestLine: z
    .int()
    .min(0)
    .default(190)
    .describe('Facts that together have more characters get a line each; 0 never.'),
  childNumbers: z.enum(['1', 'a', 'A', 'I']).default('1').describe('How children are counted.'),
  partnerMarks: z.enum(['&', '1']).default('&').describe('Partners after & or numbered.'),
  unknownPartner: toggle(true, 'Print a line for a partner who is not known.'),
  numberBrackets: brackets('«»', 'a reference to an entry'),
  boldSymbols: toggle(false, 'Print the signs of events in bold.'),
  dividers: toggle(true, 'A heading for each surname or generation.'),
  idCut: z.int().min(0).max(2).default(0).describe('How many leading characters record ids lose.'),
});

export const StatisticsAppendix = StatisticsOptions.extend({
  csv: toggle(false, 'Also write each table to statistics-<name>.csv.'),
});

/** What the books and the lists of a lineage have in common. */
export const ContentOptions = z.strictObject({
  title: z.string().optional().describe('Replaces the title.'),
  subtitles: z.array(z.string()).max(2).default([]).describe('Up to two lines below the title.'),
  logo: z
    .string()
    .regex(
      /^data:image\/(png|jpeg);base64,[\w+/=]+$/,
      'must be a PNG or JPEG picture as a data: URL',
    )
    .optional()
    .describe('A picture above the title, as a data: URL.'),
  foreword: z.string().default('').describe('The text of the front page; it may hold simple HTML.'),
  entriesPerPage: z
    .int()
    .min(1)
    .optional()
    .describe(
      'About how many entries a web page holds. Unset: 150 to 1,000, by the size of the tree.',
    ),
  volumes: z
    .array(z.string().regex(/^\p{Lu}$/u, 'must be a capital letter'))
    .max(8)
    .default([])
    .describe('The initials at which PDF and DOCX start a new volume. Needs surname order.'),
  forewordInEachVolume: toggle(false, 'Repeat the foreword and the list of signs in every volume.'),
  onlyIndexes: toggle(
    false,
    'Rewrite the indexes and statistics of a site and leave its entry pages as they are.',
  ),
  warnOfSingleParents: toggle(false, 'Name the families with fewer than two parents in a warning.'),

  roles: RoleOptions.prefault({}).describe('The fields that are printed, by role.'),
  inFull: z
    .array(z.enum(['partner', 'child', 'parent']))
    .default(['partner', 'child'])
    .describe('The relatives who are printed with full data if they have no entry of their own.'),
  allChildren: toggle(false, 'Also list adopted, foster and uncertain children.'),
  fileOrder: z
    .array(z.enum(['children', 'partners']))
    .default([])
    .describe('Who keeps the order of the file instead of that of birth or marriage.'),
  childrensUnions: z
    .enum(['none', 'unnumbered', 'all'])
    .default('none')
    .describe("Name the children's partners: of all, or of those without an entry."),
  otherUnions: toggle(true, "Name the partners' other partners."),
  unknownParents: toggle(false, 'Say so where both parents are unknown.'),

  names: NameOptions.prefault({}).describe('Names in entries.'),
  events: EventOptions.prefault({}).describe('Events and attributes in entries.'),
  citations: CitationOptions.prefault({}).describe('Sources, notes and the appendices.'),
  text: TextOptions.prefault({}).describe('The texts of notes and sources.'),
  media: MediaOptions.prefault({}).describe('Pictures and other files from the upload.'),
  style: StyleOptions.prefault({}).describe('Separators and marks.'),
  indexes: IndexOptions.prefault({}).describe('The indexes.'),
  statistics: StatisticsAppendix.optional().describe(
    'Statistics of the people shown, at the back; {} gives all tables. Unset: none.',
  ),
});

export type ContentOptions = z.output<typeof ContentOptions>;
