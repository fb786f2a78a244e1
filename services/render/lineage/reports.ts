import { defineReport } from '../report.ts';
import {
  ANCESTOR_LABELS,
  DESCENDANT_LABELS,
  END_OF_LINE_LABELS,
  LINEAGE_LABELS,
} from './labels.ts';
import { AncestorOptions, DescendantOptions, EndOfLineOptions, LineageOptions } from './options.ts';

const LIST = { audience: 'public', formats: ['html', 'pdf', 'docx'] } as const;

export const ancestors = defineReport({
  ...LIST,
  name: 'ancestors',
  description: "A person's ancestors, with Kekule (Sosa) numbers.",
  labels: [ANCESTOR_LABELS],
  options: AncestorOptions,
  build: async (context, options) => (await import('./lists.ts')).ancestorList(context, options),
});

export const endOfLine = defineReport({
  ...LIST,
  name: 'end-of-line',
  description: "The ancestors at which a person's lines end.",
  labels: [END_OF_LINE_LABELS],
  options: EndOfLineOptions,
  build: async (context, options) => (await import('./lists.ts')).endOfLineList(context, options),
});

export const descendants = defineReport({
  ...LIST,
  name: 'descendants',
  description: "A person's descendants, with d'Aboville numbers.",
  labels: [DESCENDANT_LABELS],
  options: DescendantOptions,
  build: async (context, options) => (await import('./lists.ts')).descendantList(context, options),
});

export const lineage = defineReport({
  ...LIST,
  name: 'lineage',
  description: "A person's male or female line, upwards or downwards.",
  labels: [LINEAGE_LABELS],
  options: LineageOptions,
  build: async (context, options) => (await import('./lists.ts')).lineageList(context, options),
});
