import { defineLabels } from '../../../shared/language/labels.ts';

export const RESEARCH_LABELS = defineLabels('research', {
  entries: [
    '{count} entry|{count} entries',
    '{count} Eintrag|{count} Einträge',
    '{count} entrée|{count} entrées',
    '{count} entrada|{count} entradas',
  ],
  generation: ['Generation', 'Generation', 'Génération', 'Geração'],
  person: ['Person', 'Person', 'Personne', 'Pessoa'],
  relationship: ['Relationship', 'Verwandtschaft', 'Parenté', 'Parentesco'],
  birthplace: ['Birthplace', 'Geburtsort', 'Lieu de naissance', 'Local de nascimento'],
  father: ['Father', 'Vater', 'Père', 'Pai'],
  mother: ['Mother', 'Mutter', 'Mère', 'Mãe'],
  child: ['Child', 'Kind', 'Enfant', 'Filho'],
  reason: ['Reason', 'Grund', 'Motif', 'Motivo'],
  event: ['Event', 'Ereignis', 'Événement', 'Evento'],
  written: ['As written', 'Wortlaut', 'Texte d’origine', 'Texto original'],
  problem: ['Problem', 'Problem', 'Problème', 'Problema'],
  record: ['Record', 'Datensatz', 'Fiche', 'Registo'],
  age: ['Age', 'Alter', 'Âge', 'Idade'],
  name: ['Name', 'Name', 'Nom', 'Nome'],
  id: ['Id', 'Kennung', 'Identifiant', 'Identificador'],
  born: ['Born', 'Geboren', 'Naissance', 'Nascimento'],
});

export const LINE_LABELS = defineLabels('lines', {
  title: ['Lines of ancestry', 'Abstammungslinien', 'Lignées', 'Linhas de ascendência'],
  paternal: ['Paternal line', 'Väterliche Linie', 'Lignée paternelle', 'Linha paterna'],
  maternal: ['Maternal line', 'Mütterliche Linie', 'Lignée maternelle', 'Linha materna'],
  mostDistant: [
    'The most distant ancestors',
    'Die entferntesten Vorfahren',
    'Les ancêtres les plus lointains',
    'Os antepassados mais remotos',
  ],
  lineTo: ['Line to {name}', 'Linie zu {name}', 'Lignée jusqu’à {name}', 'Linha até {name}'],
  noAncestor: [
    '{name} is not an ancestor of {root}.',
    '{name} gehört nicht zu den Vorfahren von {root}.',
    '{name} n’est pas un ancêtre de {root}.',
    '{name} não é ascendente de {root}.',
  ],
  none: [
    'No ancestors are recorded.',
    'Es sind keine Vorfahren erfasst.',
    'Aucun ancêtre n’est connu.',
    'Não há antepassados registados.',
  ],
});

export const RELATIONSHIP_LABELS = defineLabels('relationship', {
  title: ['Relationship', 'Verwandtschaft', 'Lien de parenté', 'Parentesco'],
  question: [
    'To {from}, {to} is:',
    'Für {from} ist {to}:',
    'Pour {from}, {to} est :',
    'Para {from}, {to} é:',
  ],
  unrelated: [
    'The tree does not connect {from} and {to}.',
    'Der Stammbaum verbindet {from} und {to} nicht.',
    'L’arbre ne relie pas {from} et {to}.',
    'A árvore não liga {from} e {to}.',
  ],
  common: [
    'Common ancestor: {names}|Common ancestors: {names}',
    'Gemeinsamer Vorfahre: {names}|Gemeinsame Vorfahren: {names}',
    'Ancêtre commun : {names}|Ancêtres communs : {names}',
    'Antepassado comum: {names}|Antepassados comuns: {names}',
  ],
  toPrevious: [
    'To the person above',
    'Zur Person darüber',
    'Pour la personne précédente',
    'Para a pessoa anterior',
  ],
  more: [
    'There is {count} more distant relationship.|There are {count} more distant relationships.',
    'Es gibt {count} weitere Verwandtschaft.|Es gibt {count} weitere Verwandtschaften.',
    'Il existe {count} autre lien.|Il existe {count} autres liens.',
    'Há mais {count} parentesco.|Há mais {count} parentescos.',
  ],
});

export const OUTSIDE_MARRIAGE_LABELS = defineLabels('outside-marriage', {
  title: [
    'Children possibly born outside marriage',
    'Möglicherweise unehelich geborene Kinder',
    'Enfants peut-être nés hors mariage',
    'Filhos possivelmente nascidos fora do casamento',
  ],
  note: [
    'These are leads for research, not conclusions: a father may simply not have been found yet.',
    'Dies sind Hinweise, keine Befunde: Ein Vater kann auch nur noch nicht gefunden sein.',
    'Ce sont des pistes, non des conclusions : un père peut ne pas avoir encore été trouvé.',
    'São pistas, não conclusões: o pai pode apenas ainda não ter sido encontrado.',
  ],
  noFather: ['No father recorded', 'Kein Vater erfasst', 'Aucun père connu', 'Sem pai registado'],
  placeholder: [
    'Father is a placeholder',
    'Vater ist ein Platzhalter',
    'Père au nom fictif',
    'Pai com nome provisório',
  ],
  mothersSurname: [
    'Bears the mother’s surname',
    'Trägt den Namen der Mutter',
    'Porte le nom de sa mère',
    'Tem o apelido da mãe',
  ],
});

export const DATE_PROBLEM_LABELS = defineLabels('date-problems', {
  title: ['Date problems', 'Fehlerhafte Datumsangaben', 'Problèmes de dates', 'Problemas de datas'],
  note: [
    'Only the form of each date is judged; no date is compared with another.',
    'Geprüft wird nur die Form jedes Datums; keines wird mit einem anderen verglichen.',
    'Seule la forme de chaque date est jugée ; aucune n’est comparée à une autre.',
    'Só a forma de cada data é avaliada; nenhuma é comparada com outra.',
  ],
  impossible: [
    'No such day',
    'Diesen Tag gibt es nicht',
    'Ce jour n’existe pas',
    'Esse dia não existe',
  ],
  'no-year': ['No year', 'Kein Jahr', 'Année absente', 'Sem ano'],
  'two-digit-year': [
    'Year without a century',
    'Jahr ohne Jahrhundert',
    'Année sans siècle',
    'Ano sem século',
  ],
  'unknown-calendar': [
    'Unknown calendar',
    'Unbekannter Kalender',
    'Calendrier inconnu',
    'Calendário desconhecido',
  ],
  unreadable: ['Not a date', 'Kein Datum', 'Ce n’est pas une date', 'Não é uma data'],
  future: ['In a future year', 'In einem künftigen Jahr', 'Année future', 'Ano futuro'],
  ambiguous: [
    'Day and month may be either way round',
    'Tag und Monat sind vertauschbar',
    'Jour et mois ambigus',
    'Dia e mês ambíguos',
  ],
  calendar: ['Not Gregorian', 'Nicht gregorianisch', 'Non grégorienne', 'Não gregoriana'],
  nonStandard: [
    'Not in the standard form',
    'Nicht in der Standardform',
    'Forme non standard',
    'Forma não normalizada',
  ],
});

export const PARENT_AGE_LABELS = defineLabels('parent-ages', {
  title: [
    'Parents’ ages at their children’s births',
    'Alter der Eltern bei der Geburt ihrer Kinder',
    'Âge des parents à la naissance des enfants',
    'Idade dos pais no nascimento dos filhos',
  ],
  lineage: ['People', 'Personen', 'Personnes', 'Pessoas'],
  ancestors: ['Ancestors', 'Vorfahren', 'Ancêtres', 'Antepassados'],
  fathers: [
    'Ancestors through fathers',
    'Vorfahren über die Väter',
    'Ancêtres par les pères',
    'Antepassados pelos pais',
  ],
  mothers: [
    'Ancestors through mothers',
    'Vorfahren über die Mütter',
    'Ancêtres par les mères',
    'Antepassados pelas mães',
  ],
  descendants: ['Descendants', 'Nachkommen', 'Descendants', 'Descendentes'],
  generations: ['Generations', 'Generationen', 'Générations', 'Gerações'],
  root: ['Reference person', 'Bezugsperson', 'Personne de référence', 'Pessoa de referência'],
  included: ['Included', 'Einbezogen', 'Incluse', 'Incluída'],
  excluded: ['Left out', 'Nicht einbezogen', 'Exclue', 'Excluída'],
  children: ['Children', 'Kinder', 'Enfants', 'Filhos'],
  all: ['All', 'Alle', 'Tous', 'Todos'],
  unlimited: ['All', 'Alle', 'Toutes', 'Todas'],
  first: ['The first', 'Das erste', 'Le premier', 'O primeiro'],
  last: ['The last', 'Das letzte', 'Le dernier', 'O último'],
  parents: ['Parents', 'Eltern', 'Parents', 'Pais'],
  both: ['Both', 'Beide', 'Les deux', 'Ambos'],
});
