import type { Day } from '../../../shared/dates/calendars.ts';
import { defineLabels } from '../../../shared/language/labels.ts';
import type { Wording } from '../../../shared/language/wording.ts';
import type { Document } from '../document/document.ts';
import type { PageOptions } from '../page-options.ts';
import type { Format } from '../report.ts';

export const PAGE_LABELS = defineLabels('page', {
  contents: ['Contents', 'Inhalt', 'Sommaire', 'Índice'],
  home: ['Start page', 'Startseite', 'Accueil', 'Página inicial'],
  previous: ['Previous', 'Zurück', 'Précédent', 'Anterior'],
  next: ['Next', 'Weiter', 'Suivant', 'Seguinte'],
  search: ['Find a person', 'Person suchen', 'Chercher une personne', 'Procurar uma pessoa'],
  noMatch: ['Nobody found', 'Niemand gefunden', 'Aucun résultat', 'Ninguém encontrado'],
  download: ['Download', 'Herunterladen', 'Télécharger', 'Transferir'],
  onePage: ['All on one page', 'Alles auf einer Seite', 'Tout sur une page', 'Tudo numa página'],
  compiledBy: [
    'Compiled by {name}',
    'Zusammengestellt von {name}',
    'Établi par {name}',
    'Compilado por {name}',
  ],
  homepage: ['Homepage', 'Homepage', 'Site web', 'Página pessoal'],
  legalNotice: ['Legal notice', 'Impressum', 'Mentions légales', 'Aviso legal'],
  private: [
    'Private: may name living people',
    'Privat: kann lebende Personen nennen',
    'Privé : peut nommer des personnes vivantes',
    'Privado: pode nomear pessoas vivas',
  ],
  missingGlyphs: [
    'The fonts of this PDF lack some characters of the text, which are shown as �. The HTML and DOCX forms have them all.',
    'Den Schriften dieser PDF-Datei fehlen einige Zeichen des Textes; sie erscheinen als �. Die HTML- und die DOCX-Fassung enthalten alle.',
    'Les polices de ce PDF n’ont pas tous les caractères du texte ; ils sont remplacés par �. Les versions HTML et DOCX les contiennent tous.',
    'As fontes deste PDF não têm alguns caracteres do texto, mostrados como �. As versões HTML e DOCX contêm todos.',
  ],
});

/** What the pages of a document show beside its own text. */
export interface PageSetting {
  /** The report's name, which names the files of its main document. */
  readonly report: string;
  readonly wording: Wording;
  readonly pages: PageOptions;
  readonly isPrivate: boolean;
  /** The page that leads to this report, from the report's folder. */
  readonly home?: string;
}

/** What a writer knows beside the document. */
export interface Setting extends PageSetting {
  readonly formats: readonly Format[];
  readonly today: Day;
  readonly warn: (message: string) => void;
}

/** The file that holds a whole document. */
export function documentFile({ name }: Document, { report }: PageSetting, format: Format): string {
  return `${name ?? report}.${format}`;
}

/** The file that holds one table or figure of a document. */
export function partFile({ name }: Document, part: string, format: Format): string {
  return `${name === undefined ? '' : `${name}-`}${part}.${format}`;
}

/** The footer's plain texts. */
export function footerTexts({ wording, pages, isPrivate }: PageSetting): string[] {
  const label = wording.labels(PAGE_LABELS);
  return [
    isPrivate ? label('private') : '',
    pages.footer ?? '',
    pages.compiler ? label('compiledBy', { name: pages.compiler }) : '',
  ].filter((text) => text !== '');
}
