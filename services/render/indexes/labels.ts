import { defineLabels } from '../../../shared/language/labels.ts';

export const INDEX_TITLES = defineLabels('index', {
  people: ['People', 'Personen', 'Personnes', 'Pessoas'],
  men: ['Men', 'Männer', 'Hommes', 'Homens'],
  women: ['Women', 'Frauen', 'Femmes', 'Mulheres'],
  unknownSex: [
    'People of unknown sex',
    'Personen unbekannten Geschlechts',
    'Personnes de sexe inconnu',
    'Pessoas de sexo desconhecido',
  ],
  members: [
    'People with an entry',
    'Personen mit Eintrag',
    'Personnes avec notice',
    'Pessoas com entrada',
  ],
  givenNames: ['Given names', 'Vornamen', 'Prénoms', 'Nomes próprios'],
  callNames: ['Call names', 'Rufnamen', 'Prénoms usuels', 'Nomes de uso'],
  surnames: ['Surnames', 'Nachnamen', 'Noms de famille', 'Apelidos'],
  phoneticSurnames: [
    'Surnames by sound',
    'Nachnamen nach Klang',
    'Noms par prononciation',
    'Apelidos por som',
  ],
  marriedNames: ['Married names', 'Ehenamen', 'Noms d’usage', 'Nomes de casamento'],
  couplesByHusband: [
    'Couples by husband',
    'Paare nach Männern',
    'Couples par époux',
    'Casais por marido',
  ],
  couplesByWife: [
    'Couples by wife',
    'Paare nach Frauen',
    'Couples par épouse',
    'Casais por esposa',
  ],
  births: ['Dates of birth', 'Geburtsdaten', 'Dates de naissance', 'Datas de nascimento'],
  marriages: ['Dates of marriage', 'Heiratsdaten', 'Dates de mariage', 'Datas de casamento'],
  deaths: ['Dates of death', 'Sterbedaten', 'Dates de décès', 'Datas de falecimento'],
  anniversaries: ['Anniversaries', 'Jahrestage', 'Anniversaires', 'Aniversários'],
  occupations: ['Occupations', 'Berufe', 'Professions', 'Profissões'],
  causesOfDeath: ['Causes of death', 'Todesursachen', 'Causes de décès', 'Causas de morte'],
  places: ['Places', 'Orte', 'Lieux', 'Locais'],
  citizenships: ['Places of citizenship', 'Bürgerorte', 'Lieux d’origine', 'Locais de cidadania'],
  livingPlaces: ['Places of living', 'Wohnorte', 'Lieux de résidence', 'Locais de residência'],
  workplaces: ['Places of work', 'Arbeitsorte', 'Lieux de travail', 'Locais de trabalho'],
  farmNames: ['Farm names', 'Hofnamen', 'Noms de ferme', 'Nomes de quintas'],
  arrivals: ['Arrivals', 'Zugezogene', 'Arrivées', 'Chegadas'],
  departures: ['Departures', 'Weggezogene', 'Départs', 'Partidas'],
  changes: ['Recent changes', 'Letzte Änderungen', 'Modifications récentes', 'Alterações recentes'],
});

export const INDEX_LABELS = defineLabels('indexes', {
  title: ['Indexes', 'Register', 'Index', 'Índices'],
  lineCount: [
    '{count} line|{count} lines',
    '{count} Zeile|{count} Zeilen',
    '{count} ligne|{count} lignes',
    '{count} linha|{count} linhas',
  ],
  day: ['{day} {month}', '{day}. {month}', '{day} {month}', '{day} de {month}'],
  key: ['Key', 'Schlüssel', 'Clé', 'Chave'],
});

export type IndexName = keyof typeof INDEX_TITLES.texts;
