import { defineLabels } from '../../../shared/language/labels.ts';

export const PLACE_LABELS = defineLabels('places', {
  title: ['Places', 'Orte', 'Lieux', 'Locais'],
  count: [
    '{count} place|{count} places',
    '{count} Ort|{count} Orte',
    '{count} lieu|{count} lieux',
    '{count} local|{count} locais',
  ],
  search: ['Find a place', 'Ort suchen', 'Chercher un lieu', 'Procurar um local'],
  busiest: [
    'Where most happened',
    'Wo am meisten geschah',
    'Les lieux les plus cités',
    'Os locais mais citados',
  ],
  people: [
    'People and their places',
    'Personen und ihre Orte',
    'Les personnes et leurs lieux',
    'As pessoas e os seus locais',
  ],
  place: ['Place', 'Ort', 'Lieu', 'Local'],
  person: ['Person', 'Person', 'Personne', 'Pessoa'],
  event: ['Event', 'Ereignis', 'Événement', 'Evento'],
  events: ['Events', 'Ereignisse', 'Événements', 'Eventos'],
  date: ['Date', 'Datum', 'Date', 'Data'],
  coordinates: ['Coordinates', 'Koordinaten', 'Coordonnées', 'Coordenadas'],
  source: ['Coordinates', 'Koordinaten', 'Coordonnées', 'Coordenadas'],
  file: ['In the tree', 'Im Stammbaum', 'Dans l’arbre', 'Na árvore'],
  table: [
    'In the place table',
    'In der Ortstabelle',
    'Dans la table des lieux',
    'Na tabela de locais',
  ],
  guessedTown: [
    'Guess: {name} ({code})',
    'Vermutung: {name} ({code})',
    'Supposition : {name} ({code})',
    'Suposição: {name} ({code})',
  ],
  guessedArea: [
    'Guess: somewhere in {name} ({code})',
    'Vermutung: irgendwo in {name} ({code})',
    'Supposition : région {name} ({code})',
    'Suposição: região {name} ({code})',
  ],
  guessNote: [
    'Coordinates marked as a guess were looked up by name and may be wrong. Source: {source}.',
    'Als Vermutung bezeichnete Koordinaten wurden nach dem Namen gesucht und können falsch sein. Quelle: {source}.',
    'Les coordonnées supposées ont été cherchées d’après le nom et peuvent être fausses. Source : {source}.',
    'As coordenadas supostas foram procuradas pelo nome e podem estar erradas. Fonte: {source}.',
  ],
});

export const MAP_LABELS = defineLabels('map', {
  title: ['Map', 'Karte', 'Carte', 'Mapa'],
  key: [
    'A circle gives the number of events at a place.',
    'Ein Kreis nennt die Zahl der Ereignisse an einem Ort.',
    'Un cercle donne le nombre d’événements d’un lieu.',
    'Um círculo indica o número de eventos num local.',
  ],
  guessKey: [
    'Pale circles are guesses from the name and may be wrong.',
    'Helle Kreise sind nach dem Namen vermutet und können falsch sein.',
    'Les cercles clairs sont supposés d’après le nom et peuvent être faux.',
    'Os círculos claros são supostos pelo nome e podem estar errados.',
  ],
  moveKey: [
    'Lines join the birthplaces of parent and child.',
    'Linien verbinden die Geburtsorte von Eltern und Kind.',
    'Les traits relient les lieux de naissance du parent et de l’enfant.',
    'As linhas ligam os locais de nascimento de pais e filhos.',
  ],
  credit: [
    'Borders are today’s. Map data: {sources}.',
    'Heutige Grenzen. Kartendaten: {sources}.',
    'Frontières actuelles. Données : {sources}.',
    'Fronteiras atuais. Dados: {sources}.',
  ],
  plotted: [
    '{count} place on the map|{count} places on the map',
    '{count} Ort auf der Karte|{count} Orte auf der Karte',
    '{count} lieu sur la carte|{count} lieux sur la carte',
    '{count} local no mapa|{count} locais no mapa',
  ],
  notPlotted: [
    '{count} place without coordinates|{count} places without coordinates',
    '{count} Ort ohne Koordinaten|{count} Orte ohne Koordinaten',
    '{count} lieu sans coordonnées|{count} lieux sans coordonnées',
    '{count} local sem coordenadas|{count} locais sem coordenadas',
  ],
  unusedDates: [
    'Dates not used',
    'Nicht verwendete Daten',
    'Dates non utilisées',
    'Datas não usadas',
  ],
  unusedNote: [
    'These name no single four-digit year. Their events are shown without one.',
    'Sie nennen kein eindeutiges vierstelliges Jahr. Ihre Ereignisse erscheinen ohne Jahr.',
    'Elles ne donnent pas une seule année à quatre chiffres. Leurs événements figurent sans année.',
    'Não indicam um único ano de quatro algarismos. Os seus eventos aparecem sem ano.',
  ],
  extract: ['Three generations', 'Drei Generationen', 'Trois générations', 'Três gerações'],
  generation: [
    'Generation {number}',
    'Generation {number}',
    'Génération {number}',
    'Geração {number}',
  ],
  from: ['From', 'Von', 'De', 'De'],
  until: ['Until', 'Bis', 'À', 'Até'],
  play: [
    'Play through the years',
    'Die Jahre abspielen',
    'Faire défiler les années',
    'Percorrer os anos',
  ],
  zoomIn: ['Zoom in', 'Vergrößern', 'Zoom avant', 'Ampliar'],
  zoomOut: ['Zoom out', 'Verkleinern', 'Zoom arrière', 'Reduzir'],
  showAll: [
    'Show all places',
    'Alle Orte zeigen',
    'Voir tous les lieux',
    'Mostrar todos os locais',
  ],
  filter: [
    'Filter by name or place',
    'Nach Name oder Ort filtern',
    'Filtrer par nom ou lieu',
    'Filtrar por nome ou local',
  ],
  hint: [
    'Choose a circle to see who was there.',
    'Wählen Sie einen Kreis, um zu sehen, wer dort war.',
    'Choisissez un cercle pour voir qui s’y trouvait.',
    'Escolha um círculo para ver quem lá esteve.',
  ],
});

export const ANCESTOR_MAP_LABELS = defineLabels('ancestor-map', {
  title: [
    'Where the ancestors came from',
    'Woher die Vorfahren kamen',
    'D’où venaient les ancêtres',
    'De onde vieram os antepassados',
  ],
});

export const DESCENDANT_MAP_LABELS = defineLabels('descendant-map', {
  title: [
    'Where the descendants went',
    'Wohin die Nachkommen zogen',
    'Où sont allés les descendants',
    'Para onde foram os descendentes',
  ],
});

export const PLACE_UPDATE_LABELS = defineLabels('place-update', {
  title: [
    'Update of the places',
    'Überarbeitung der Orte',
    'Mise à jour des lieux',
    'Atualização dos locais',
  ],
  download: [
    'The updated tree (tree.ged)',
    'Der überarbeitete Stammbaum (tree.ged)',
    'L’arbre mis à jour (tree.ged)',
    'A árvore atualizada (tree.ged)',
  ],
  coordinatesAdded: [
    'Coordinates added',
    'Koordinaten ergänzt',
    'Coordonnées ajoutées',
    'Coordenadas acrescentadas',
  ],
  govAdded: [
    'GOV ids added',
    'GOV-Kennungen ergänzt',
    'Identifiants GOV ajoutés',
    'Identificadores GOV acrescentados',
  ],
  converted: [
    'Place lines converted',
    'Ortszeilen umgestellt',
    'Lignes de lieu converties',
    'Linhas de local convertidas',
  ],
  missing: [
    'Places still without coordinates',
    'Orte noch ohne Koordinaten',
    'Lieux encore sans coordonnées',
    'Locais ainda sem coordenadas',
  ],
  missingNote: [
    'Fill in the file below and supply it as your place table. Guesses: {source}.',
    'Füllen Sie die folgende Datei aus und geben Sie sie als Ortstabelle an. Vermutungen: {source}.',
    'Complétez le fichier ci-dessous et donnez-le comme table des lieux. Suppositions : {source}.',
    'Preencha o ficheiro abaixo e use-o como tabela de locais. Suposições: {source}.',
  ],
  suggestion: ['Gazetteer', 'Ortsverzeichnis', 'Répertoire des lieux', 'Dicionário geográfico'],
  misfits: [
    'Not converted: these do not fit the old form',
    'Nicht umgestellt: Sie passen nicht zur alten Form',
    'Non convertis : ils ne suivent pas l’ancien format',
    'Não convertidos: não seguem o formato antigo',
  ],
  levels: ['Levels', 'Ebenen', 'Niveaux', 'Níveis'],
  lines: ['First lines', 'Erste Zeilen', 'Premières lignes', 'Primeiras linhas'],
  shortened: [
    'Places that lost a level',
    'Orte, die eine Ebene verloren haben',
    'Lieux ayant perdu un niveau',
    'Locais que perderam um nível',
  ],
  before: ['Before', 'Vorher', 'Avant', 'Antes'],
  after: ['After', 'Nachher', 'Après', 'Depois'],
  unusedRows: [
    'Rows of the table that match no place',
    'Tabellenzeilen ohne passenden Ort',
    'Lignes de la table sans lieu correspondant',
    'Linhas da tabela sem local correspondente',
  ],
  gov: [
    'Differing GOV ids',
    'Abweichende GOV-Kennungen',
    'Identifiants GOV divergents',
    'Identificadores GOV divergentes',
  ],
  finding: ['Finding', 'Befund', 'Constat', 'Resultado'],
  govConflict: ['Conflict', 'Widerspruch', 'Conflit', 'Conflito'],
  govNotInFile: [
    'Missing in the tree',
    'Fehlt im Stammbaum',
    'Absent de l’arbre',
    'Falta na árvore',
  ],
  govNowAdded: [
    'Added to the tree',
    'Im Stammbaum ergänzt',
    'Ajouté à l’arbre',
    'Acrescentado à árvore',
  ],
  govNotInTable: [
    'Missing in the table',
    'Fehlt in der Tabelle',
    'Absent de la table',
    'Falta na tabela',
  ],
});
