import { defineText } from '../app/text.ts';

export const text = defineText({
  views: ['Views', 'Ansichten', 'Vues', 'Vistas'],
  tree: ['Tree', 'Baum', 'Arbre', 'Árvore'],
  graph: ['Network', 'Netz', 'Réseau', 'Rede'],
  search: ['Search', 'Suche', 'Recherche', 'Pesquisa'],
  records: ['Records', 'Datensätze', 'Enregistrements', 'Registos'],
  media: ['Media', 'Medien', 'Médias', 'Multimédia'],
  map: ['Map', 'Karte', 'Carte', 'Mapa'],
  statistics: ['Statistics', 'Statistik', 'Statistiques', 'Estatísticas'],
  find: ['Find a person', 'Person finden', 'Trouver une personne', 'Encontrar uma pessoa'],
  publicView: [
    'As the public sees it',
    'Wie die Öffentlichkeit es sieht',
    'Tel que le public le voit',
    'Como o público vê',
  ],
  privateExport: [
    'This includes protected people. For a copy to share, first turn on “As the public sees it”.',
    'Dies enthält geschützte Personen. Zum Weitergeben zuerst „Wie die Öffentlichkeit es sieht“ einschalten.',
    'Ceci inclut des personnes protégées. Pour partager, activez d’abord « Tel que le public le voit ».',
    'Isto inclui pessoas protegidas. Para partilhar, ative primeiro «Como o público vê».',
  ],
  noPeople: [
    'This tree has no people',
    'Dieser Stammbaum enthält keine Personen',
    'Cet arbre ne contient personne',
    'Esta árvore não tem pessoas',
  ],
  noPeopleHint: [
    'Its other records are under Records.',
    'Die übrigen Daten stehen unter „Datensätze“.',
    'Le reste se trouve sous Enregistrements.',
    'O restante está em Registos.',
  ],
});
