import { propertyOf } from '../app/json.ts';
import { defineText } from '../app/text.ts';
import { titleOf } from '../options/schema.ts';

export const text = defineText({
  made: [
    'Made by this job',
    'Von diesem Auftrag erstellt',
    'Créés par ce traitement',
    'Criados por esta tarefa',
  ],
  none: [
    'This job made no report.',
    'Dieser Auftrag hat keinen Bericht erstellt.',
    'Ce traitement n’a créé aucun rapport.',
    'Esta tarefa não criou relatórios.',
  ],
  ask: ['Make another', 'Weiteren erstellen', 'En créer un autre', 'Criar outro'],
  make: ['Make the report', 'Bericht erstellen', 'Créer le rapport', 'Criar o relatório'],
  audience: ['For whom', 'Für wen', 'Pour qui', 'Para quem'],
  public: ['Safe to publish', 'Zur Veröffentlichung', 'Publiable', 'Publicável'],
  unprotected: [
    'Public, with living people',
    'Öffentlich, mit lebenden Personen',
    'Public, vivants compris',
    'Público, com pessoas vivas',
  ],
  private: ['For you only', 'Nur für Sie', 'Pour vous seulement', 'Só para si'],
  publicHint: [
    'Made from the public copy of the tree.',
    'Aus der öffentlichen Kopie des Stammbaums.',
    'Tiré de la copie publique de l’arbre.',
    'Feito da cópia pública da árvore.',
  ],
  privateHint: [
    'Made from the whole tree, living people included.',
    'Aus dem ganzen Stammbaum, mit lebenden Personen.',
    'Tiré de l’arbre entier, vivants compris.',
    'Feito da árvore inteira, com pessoas vivas.',
  ],
  needsDownload: [
    'The explorer works only in the download.',
    'Das Erkunden geht nur im Download.',
    'L’exploration ne fonctionne que dans le téléchargement.',
    'A exploração só funciona na versão transferida.',
  ],
  structure: [
    'Every tag path with its count, and what departs from the standard.',
    'Jeder Tag-Pfad mit seiner Anzahl, und was von der Norm abweicht.',
    'Chaque chemin de balises avec son effectif, et les écarts à la norme.',
    'Cada caminho de etiquetas com a sua contagem, e o que foge à norma.',
  ],
  onSearch: [
    'These reports can be made on the {count} person of your search.|These reports can be made on the {count} people of your search.',
    'Diese Berichte gibt es für die {count} Person Ihrer Suche.|Diese Berichte gibt es für die {count} Personen Ihrer Suche.',
    'Ces rapports peuvent porter sur la personne de votre recherche.|Ces rapports peuvent porter sur les {count} personnes de votre recherche.',
    'Estes relatórios podem ser sobre a pessoa da sua pesquisa.|Estes relatórios podem ser sobre as {count} pessoas da sua pesquisa.',
  ],
  moreOptions: ['More options', 'Weitere Optionen', 'Autres options', 'Mais opções'],
});

const titles = defineText({
  book: ['Family book', 'Familienbuch', 'Livre des familles', 'Livro de famílias'],
  ancestors: ['Ancestors', 'Ahnenliste', 'Ascendance', 'Ascendentes'],
  'end-of-line': ['Ends of lines', 'Spitzenahnen', 'Fins de lignée', 'Fins de linha'],
  descendants: ['Descendants', 'Nachkommenliste', 'Descendance', 'Descendentes'],
  lineage: ['Lineage', 'Stammliste', 'Lignée', 'Linhagem'],
  lines: ['Lines of ancestry', 'Ahnenlinien', 'Lignes d’ascendance', 'Linhas de ascendência'],
  relationship: ['Relationship', 'Verwandtschaft', 'Parenté', 'Parentesco'],
  'outside-marriage': [
    'Born outside marriage',
    'Außerehelich geboren',
    'Nés hors mariage',
    'Nascidos fora do casamento',
  ],
  'date-problems': ['Date problems', 'Datumsprobleme', 'Dates incorrectes', 'Problemas de datas'],
  'parent-ages': ['Parents’ ages', 'Alter der Eltern', 'Âge des parents', 'Idade dos pais'],
  statistics: ['Statistics', 'Statistik', 'Statistiques', 'Estatísticas'],
  'pedigree-chart': ['Pedigree chart', 'Ahnentafel', 'Arbre d’ascendance', 'Árvore de costados'],
  'descendant-chart': [
    'Descendant chart',
    'Nachkommentafel',
    'Arbre de descendance',
    'Árvore de descendentes',
  ],
  'fan-chart': ['Fan chart', 'Fächerdiagramm', 'Éventail', 'Gráfico em leque'],
  places: ['Index of places', 'Ortsregister', 'Index des lieux', 'Índice de locais'],
  'place-update': [
    'Place update',
    'Ortsaktualisierung',
    'Mise à jour des lieux',
    'Atualização de locais',
  ],
  map: ['Map', 'Karte', 'Carte', 'Mapa'],
  'ancestor-map': [
    'Map of ancestors',
    'Karte der Vorfahren',
    'Carte des ascendants',
    'Mapa de ascendentes',
  ],
  'descendant-map': [
    'Map of descendants',
    'Karte der Nachkommen',
    'Carte des descendants',
    'Mapa de descendentes',
  ],
  inspect: [
    'Structure of the file',
    'Aufbau der Datei',
    'Structure du fichier',
    'Estrutura do ficheiro',
  ],
  explorer: [
    'Explorer website',
    'Website zum Erkunden',
    'Site d’exploration',
    'Site de exploração',
  ],
});

export function reportTitle(name: string): string {
  return (propertyOf(titles, name) as string | undefined) ?? titleOf(name);
}
