import type { RuleContext } from '../../context.ts';
import { number } from '../../limit.ts';
import { defineRule, type NodeProblem } from '../../rule.ts';
import type { Dated } from '../../views/dated-events.ts';
import { type LifeMilestone, timeline } from '../../views/timeline.ts';
import { atMost, between, inOrder, type Judge, judgeSpans, revised } from './spans.ts';

function withinLives(
  context: RuleContext,
  from: LifeMilestone,
  to: LifeMilestone,
  judge: Judge,
): NodeProblem[] {
  const line = context.view(timeline);
  return judgeSpans(line[from], line[to], judge);
}

const birthAfterDeath = defineRule({
  code: 'birth-after-death',
  severity: 'error',
  text: {
    en: [
      'Born after death',
      'Check both years for swapped digits, and whether the dates of two namesakes were mixed.',
    ],
    de: [
      'Geburt nach dem Tod',
      'Prüfen Sie beide Jahre auf Zahlendreher und ob die Daten zweier Namensgleicher vermischt wurden.',
    ],
    fr: [
      'Naissance après le décès',
      'Cherchez une inversion de chiffres dans les deux années, ou un mélange entre deux homonymes.',
    ],
    pt: [
      'Nascimento depois do óbito',
      'Verifique se há algarismos trocados nos dois anos ou se foram misturadas datas de dois homónimos.',
    ],
  },
  check: (context) =>
    // A baptism that stands in for the birth is reported as the baptism.
    withinLives(
      context,
      'births',
      'deaths',
      revised(inOrder, (problem, birth) => (birth.standsIn ? undefined : problem)),
    ),
});

const baptismBeforeBirth = defineRule({
  code: 'baptism-before-birth',
  severity: 'error',
  text: {
    en: [
      'Baptised before birth',
      'The two dates may be swapped, or the baptism may be that of an elder sibling of the same name.',
    ],
    de: [
      'Taufe vor der Geburt',
      'Die Daten sind vielleicht vertauscht, oder die Taufe gehört zu einem älteren Geschwister gleichen Namens.',
    ],
    fr: [
      'Baptême avant la naissance',
      'Les deux dates sont peut-être inversées, ou le baptême est celui d’un aîné du même prénom.',
    ],
    pt: [
      'Batismo antes do nascimento',
      'As duas datas podem estar trocadas, ou o batismo pode ser de um irmão mais velho com o mesmo nome.',
    ],
  },
  check: (context) => withinLives(context, 'births', 'baptisms', inOrder),
});

const baptismAfterDeath = defineRule({
  code: 'baptism-after-death',
  severity: 'error',
  text: {
    en: ['Baptised after death', 'Check both dates. A baptism by proxy belongs under BAPL.'],
    de: [
      'Taufe nach dem Tod',
      'Prüfen Sie beide Daten. Eine stellvertretende Taufe gehört unter BAPL.',
    ],
    fr: [
      'Baptême après le décès',
      'Vérifiez les deux dates. Un baptême par procuration se note sous BAPL.',
    ],
    pt: [
      'Batismo depois do óbito',
      'Verifique as duas datas. Um batismo por procuração regista-se em BAPL.',
    ],
  },
  check: (context) => withinLives(context, 'baptisms', 'deaths', inOrder),
});

const burialBeforeDeath = defineRule({
  code: 'burial-before-death',
  severity: 'error',
  text: {
    en: [
      'Buried before death',
      'The two dates may be swapped, or the date of death may be that of its registration or of probate.',
    ],
    de: [
      'Bestattung vor dem Tod',
      'Die Daten sind vielleicht vertauscht, oder als Todestag wurde der Tag der Beurkundung erfasst.',
    ],
    fr: [
      'Inhumation avant le décès',
      'Les deux dates sont peut-être inversées, ou la date du décès est celle de sa déclaration.',
    ],
    pt: [
      'Sepultamento antes do óbito',
      'As duas datas podem estar trocadas, ou a data do óbito pode ser a do seu registo.',
    ],
  },
  check: (context) => withinLives(context, 'deaths', 'burials', inOrder),
});

const oldAtDeath = defineRule({
  code: 'old-at-death',
  severity: 'warning',
  limits: { maxYears: number(105, 'The longest life, in years.') },
  text: {
    en: [
      'Very old at death',
      'Check the century of both dates. Often a parent and a child of the same name have become one person.',
    ],
    de: [
      'Sehr hohes Sterbealter',
      'Prüfen Sie das Jahrhundert beider Daten. Oft wurden Elternteil und gleichnamiges Kind zu einer Person.',
    ],
    fr: [
      'Âge au décès très élevé',
      'Vérifiez le siècle des deux dates. Souvent, un parent et son enfant homonyme ont été confondus.',
    ],
    pt: [
      'Idade muito avançada no óbito',
      'Verifique o século das duas datas. É frequente pai e filho com o mesmo nome terem sido confundidos.',
    ],
  },
  check: (context, { maxYears }) =>
    withinLives(context, 'births', 'deaths', atMost(maxYears, 'years')),
});

/** A limit in days says nothing about a date that names no day. */
function toTheDay(judge: Judge): Judge {
  const namesDay = ({ date }: Dated): boolean => 'at' in date && date.at.day !== undefined;
  return revised(judge, (problem, from, to) =>
    namesDay(from) && namesDay(to) ? problem : undefined,
  );
}

const lateBaptism = defineRule({
  code: 'late-baptism',
  severity: 'info',
  limits: { maxDays: number(60, 'The most days from birth to baptism.') },
  text: {
    en: [
      'Baptised long after birth',
      'Normal in some churches and in recent times. Where infants were baptised at once, check month and year.',
    ],
    de: [
      'Taufe lange nach der Geburt',
      'In manchen Kirchen und in neuerer Zeit üblich. Wo sofort getauft wurde, prüfen Sie Monat und Jahr.',
    ],
    fr: [
      'Baptême longtemps après la naissance',
      'Courant dans certaines Églises et de nos jours. Là où l’on baptisait aussitôt, vérifiez le mois et l’année.',
    ],
    pt: [
      'Batismo muito depois do nascimento',
      'É normal em certas igrejas e em tempos recentes. Onde se batizava logo, verifique o mês e o ano.',
    ],
  },
  check: (context, { maxDays }) =>
    withinLives(context, 'births', 'baptisms', toTheDay(atMost(maxDays, 'days'))),
});

const lateBurial = defineRule({
  code: 'late-burial',
  severity: 'info',
  limits: { maxDays: number(14, 'The most days from death to burial.') },
  text: {
    en: [
      'Buried long after death',
      'Check month and year, unless this is a state funeral, an urn burial or a reburial.',
    ],
    de: [
      'Bestattung lange nach dem Tod',
      'Prüfen Sie Monat und Jahr, sofern es kein Staatsbegräbnis, keine Urnenbeisetzung und keine Umbettung ist.',
    ],
    fr: [
      'Inhumation longtemps après le décès',
      'Vérifiez le mois et l’année, sauf funérailles officielles, dépôt d’urne ou transfert du corps.',
    ],
    pt: [
      'Sepultamento muito depois do óbito',
      'Verifique o mês e o ano, salvo em caso de funeral de Estado, deposição de cinzas ou trasladação.',
    ],
  },
  check: (context, { maxDays }) =>
    withinLives(context, 'deaths', 'burials', toTheDay(atMost(maxDays, 'days'))),
});

const diedOnDayOfBirth = defineRule({
  code: 'died-on-day-of-birth',
  severity: 'info',
  optional: true,
  text: {
    en: [
      'Died on the day of birth',
      'Right for a stillbirth. Otherwise one date was probably copied into the other field.',
    ],
    de: [
      'Am Tag der Geburt gestorben',
      'Bei einer Totgeburt richtig. Sonst wurde wohl ein Datum in das andere Feld kopiert.',
    ],
    fr: [
      'Décès le jour de la naissance',
      'Exact pour un enfant mort-né. Sinon, une date a sans doute été recopiée dans l’autre champ.',
    ],
    pt: [
      'Óbito no dia do nascimento',
      'Está certo para um nado-morto. Caso contrário, uma data terá sido copiada para o outro campo.',
    ],
  },
  check: (context) =>
    withinLives(context, 'births', 'deaths', {
      fewestDays: 1,
      mostDays: Infinity,
      object: (birth, death) =>
        birth.earliest === death.latest && birth.latest === death.earliest
          ? between(birth, death)
          : undefined,
    }),
});

export const LIFE_ORDER_RULES = [
  birthAfterDeath,
  baptismBeforeBirth,
  baptismAfterDeath,
  burialBeforeDeath,
  oldAtDeath,
  lateBaptism,
  lateBurial,
  diedOnDayOfBirth,
];
