import { defineLabels } from '../../../shared/language/labels.ts';

export const START_LABELS = defineLabels('start', {
  title: ['Family tree', 'Stammbaum', 'Arbre généalogique', 'Árvore genealógica'],
  peopleCount: [
    '{count} person|{count} people',
    '{count} Person|{count} Personen',
    '{count} personne|{count} personnes',
    '{count} pessoa|{count} pessoas',
  ],
  familyCount: [
    '{count} family|{count} families',
    '{count} Familie|{count} Familien',
    '{count} famille|{count} familles',
    '{count} família|{count} famílias',
  ],
  withheld: [
    'The details of {count} person are withheld for privacy.|The details of {count} people are withheld for privacy.',
    'Die Angaben zu {count} Person sind aus Datenschutzgründen zurückgehalten.|Die Angaben zu {count} Personen sind aus Datenschutzgründen zurückgehalten.',
    'Les données de {count} personne sont masquées pour protéger sa vie privée.|Les données de {count} personnes sont masquées pour protéger leur vie privée.',
    'Os dados de {count} pessoa estão ocultos por privacidade.|Os dados de {count} pessoas estão ocultos por privacidade.',
  ],
  gedcom: ['GEDCOM file', 'GEDCOM-Datei', 'Fichier GEDCOM', 'Ficheiro GEDCOM'],
  surnames: ['Surnames', 'Nachnamen', 'Noms de famille', 'Apelidos'],
  commonSurnames: [
    'The commonest surnames',
    'Die häufigsten Nachnamen',
    'Les noms les plus fréquents',
    'Os apelidos mais frequentes',
  ],
  people: ['People', 'Personen', 'Personnes', 'Pessoas'],
  noSurname: ['Without a surname', 'Ohne Nachnamen', 'Sans nom de famille', 'Sem apelido'],
});
