import type { Localized } from '../../shared/language/language.ts';

export type Unit = 'years' | 'months' | 'days';

/** The pieces of messages that are no rule's own. */
export interface Phrases {
  readonly and: string;
  readonly unnamed: string;
  readonly straySpaces: string;
  readonly units: Readonly<Record<Unit, readonly [one: string, several: string]>>;
  readonly atLeast: (amount: string) => string;
  readonly atMost: (amount: string) => string;
  readonly justOver: (amount: string) => string;
  readonly limit: (limit: number) => string;
  readonly expected: (what: string) => string;
  readonly readAs: (what: string) => string;
  readonly line: (line: number) => string;
  readonly people: (count: string) => string;
  readonly uses: (count: string) => string;
  readonly bornBetween: (name: string, earliest: number, latest: number) => string;
  readonly missingRecord: (id: string) => string;
  readonly cause: (date: string, count: string) => string;
  readonly habit: (what: string, count: string) => string;
}

export const PHRASES: Localized<Phrases> = {
  en: {
    and: 'and',
    unnamed: 'Unnamed person',
    straySpaces: 'stray spaces',
    units: { years: ['year', 'years'], months: ['month', 'months'], days: ['day', 'days'] },
    atLeast: (amount) => `at least ${amount}`,
    atMost: (amount) => `at most ${amount}`,
    justOver: (amount) => `just over ${amount}`,
    limit: (limit) => `limit ${limit}`,
    expected: (what) => `expected: ${what}`,
    readAs: (what) => `read as ${what}`,
    line: (line) => `line ${line}`,
    people: (count) => `${count} people`,
    uses: (count) => `${count}×`,
    bornBetween: (name, earliest, latest) =>
      `${name} would have to be born in ${earliest} or later, yet by ${latest}`,
    missingRecord: (id) => `The record ${id} was missing from the file.`,
    cause: (date, count) => `One date is the likely cause of ${count} findings: ${date}.`,
    habit: (what, count) => `${what}, ${count} times.`,
  },
  de: {
    and: 'und',
    unnamed: 'Person ohne Namen',
    straySpaces: 'überzählige Leerzeichen',
    units: { years: ['Jahr', 'Jahre'], months: ['Monat', 'Monate'], days: ['Tag', 'Tage'] },
    atLeast: (amount) => `mindestens ${amount}`,
    atMost: (amount) => `höchstens ${amount}`,
    justOver: (amount) => `knapp über ${amount}`,
    limit: (limit) => `Grenze ${limit}`,
    expected: (what) => `erwartet: ${what}`,
    readAs: (what) => `gelesen als ${what}`,
    line: (line) => `Zeile ${line}`,
    people: (count) => `${count} Personen`,
    uses: (count) => `${count}×`,
    bornBetween: (name, earliest, latest) =>
      `${name} müsste frühestens ${earliest} und zugleich spätestens ${latest} geboren sein`,
    missingRecord: (id) => `Der Datensatz ${id} fehlte in der Datei.`,
    cause: (date, count) => `Ein Datum ist wohl die Ursache von ${count} Befunden: ${date}.`,
    habit: (what, count) => `${what}, ${count}-mal.`,
  },
  fr: {
    and: 'et',
    unnamed: 'Personne sans nom',
    straySpaces: 'espaces en trop',
    units: { years: ['an', 'ans'], months: ['mois', 'mois'], days: ['jour', 'jours'] },
    atLeast: (amount) => `au moins ${amount}`,
    atMost: (amount) => `au plus ${amount}`,
    justOver: (amount) => `un peu plus de ${amount}`,
    limit: (limit) => `limite ${limit}`,
    expected: (what) => `attendu : ${what}`,
    readAs: (what) => `lue comme ${what}`,
    line: (line) => `ligne ${line}`,
    people: (count) => `${count} personnes`,
    uses: (count) => `${count}×`,
    bornBetween: (name, earliest, latest) =>
      `la naissance de ${name} daterait au plus tôt de ${earliest} et au plus tard de ${latest}`,
    missingRecord: (id) => `L’enregistrement ${id} manquait dans le fichier.`,
    cause: (date, count) => `Une seule date explique sans doute ${count} anomalies : ${date}.`,
    habit: (what, count) => `${what}, ${count} fois.`,
  },
  pt: {
    and: 'e',
    unnamed: 'Pessoa sem nome',
    straySpaces: 'espaços a mais',
    units: { years: ['ano', 'anos'], months: ['mês', 'meses'], days: ['dia', 'dias'] },
    atLeast: (amount) => `pelo menos ${amount}`,
    atMost: (amount) => `no máximo ${amount}`,
    justOver: (amount) => `pouco mais de ${amount}`,
    limit: (limit) => `limite ${limit}`,
    expected: (what) => `esperado: ${what}`,
    readAs: (what) => `lida como ${what}`,
    line: (line) => `linha ${line}`,
    people: (count) => `${count} pessoas`,
    uses: (count) => `${count}×`,
    bornBetween: (name, earliest, latest) =>
      `${name} teria de nascer em ${earliest} ou depois, mas até ${latest}`,
    missingRecord: (id) => `O registo ${id} faltava no ficheiro.`,
    cause: (date, count) => `Uma só data é a causa provável de ${count} ocorrências: ${date}.`,
    habit: (what, count) => `${what}, ${count} vezes.`,
  },
};

/** "1 year", "14 months". */
export function amountOf(say: Phrases, amount: number, unit: Unit): string {
  return `${amount} ${say.units[unit][amount === 1 ? 0 : 1]}`;
}
