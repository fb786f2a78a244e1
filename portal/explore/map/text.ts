import { defineText } from '../../app/text.ts';

export const text = defineText({
  drawing: [
    'Map. The arrow keys pan; + and - zoom. The list of places has everything on it.',
    'Karte. Die Pfeiltasten verschieben, + und - zoomen. Die Ortsliste enthält alles, was sie zeigt.',
    'Carte. Les flèches déplacent la vue ; + et - zooment. La liste des lieux en reprend tout le contenu.',
    'Mapa. As setas deslocam a vista; + e - ampliam e reduzem. A lista de locais tem todo o conteúdo.',
  ],
  none: [
    'No events with a place',
    'Keine Ereignisse mit Ort',
    'Aucun événement avec un lieu',
    'Nenhum evento com local',
  ],
  noneHint: [
    'The map shows where births, marriages and other events took place.',
    'Die Karte zeigt, wo Geburten, Heiraten und andere Ereignisse stattfanden.',
    'La carte montre où ont eu lieu naissances, mariages et autres événements.',
    'O mapa mostra onde ocorreram nascimentos, casamentos e outros eventos.',
  ],
  events: ['Events', 'Ereignisse', 'Événements', 'Eventos'],
  allEvents: ['All events', 'Alle Ereignisse', 'Tous les événements', 'Todos os eventos'],
  births: [
    'Births and baptisms',
    'Geburten und Taufen',
    'Naissances et baptêmes',
    'Nascimentos e batismos',
  ],
  marriages: ['Marriages', 'Heiraten', 'Mariages', 'Casamentos'],
  deaths: [
    'Deaths and burials',
    'Tode und Begräbnisse',
    'Décès et inhumations',
    'Falecimentos e enterros',
  ],
  residences: ['Residences', 'Wohnorte', 'Domiciles', 'Residências'],
  places: ['Places', 'Orte', 'Lieux', 'Locais'],
  plotted: ['Plotted ({count})', 'Verortet ({count})', 'Situés ({count})', 'No mapa ({count})'],
  unplotted: [
    'Not plotted ({count})',
    'Ohne Lage ({count})',
    'Non situés ({count})',
    'Fora do mapa ({count})',
  ],
  find: ['Find a place', 'Ort finden', 'Trouver un lieu', 'Encontrar um local'],
  back: ['Back to the places', 'Zurück zu den Orten', 'Retour aux lieux', 'Voltar aos locais'],
  andMore: [
    'and {count} more place nearby|and {count} more places nearby',
    'und {count} weiterer Ort in der Nähe|und {count} weitere Orte in der Nähe',
    'et {count} autre lieu proche|et {count} autres lieux proches',
    'e mais {count} local próximo|e mais {count} locais próximos',
  ],
  guessedAs: [
    'Position guessed: {name}',
    'Lage geschätzt: {name}',
    'Position estimée : {name}',
    'Posição estimada: {name}',
  ],
  known: [
    'Coordinates given',
    'Koordinaten angegeben',
    'Coordonnées fournies',
    'Coordenadas indicadas',
  ],
  guessed: ['Guessed', 'Geschätzt', 'Estimée', 'Estimada'],
  move: ['Parent to child', 'Von Eltern zu Kind', 'De parent à enfant', 'De pais para filhos'],
  tsv: [
    'The plotted events (TSV)',
    'Verortete Ereignisse (TSV)',
    'Les événements situés (TSV)',
    'Os eventos no mapa (TSV)',
  ],
});
