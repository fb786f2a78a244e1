import { defineText } from '../app/text.ts';

/** The names of the fields of `record-fields.ts`. */
export const fieldText = defineText({
  name: ['Name', 'Name', 'Nom', 'Nome'],
  people: ['People', 'Personen', 'Personnes', 'Pessoas'],
  everyday: ['Everyday name', 'Rufname', 'Prénom usuel', 'Nome habitual'],
  years: ['Life span', 'Lebensjahre', 'Années de vie', 'Anos de vida'],
  birth: ['Date of birth', 'Geburtsdatum', 'Date de naissance', 'Data de nascimento'],
  birthPlace: ['Place of birth', 'Geburtsort', 'Lieu de naissance', 'Local de nascimento'],
  death: ['Date of death', 'Sterbedatum', 'Date de décès', 'Data de falecimento'],
  deathPlace: ['Place of death', 'Sterbeort', 'Lieu de décès', 'Local de falecimento'],
  occupation: ['Occupation', 'Beruf', 'Profession', 'Profissão'],
  number: ['Number', 'Nummer', 'Numéro', 'Número'],
  id: ['Id', 'Kennung', 'Identifiant', 'Identificador'],
  families: ['Families', 'Familien', 'Familles', 'Famílias'],
  marriage: ['Date of marriage', 'Heiratsdatum', 'Date du mariage', 'Data do casamento'],
  marriagePlace: ['Place of marriage', 'Heiratsort', 'Lieu du mariage', 'Local do casamento'],
  divorce: ['Date of divorce', 'Scheidungsdatum', 'Date du divorce', 'Data do divórcio'],
  familyId: [
    'Family id',
    'Kennung der Familie',
    'Identifiant de famille',
    'Identificador da família',
  ],
});
