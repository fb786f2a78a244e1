import { addYears, dateOn } from '../../../../shared/dates/calendars.ts';
import type { CalendarDate } from '../../../../shared/dates/date.ts';
import { intervalOf } from '../../../../shared/dates/interval.ts';
import { number } from '../../limit.ts';
import { defineRule } from '../../rule.ts';
import { dateLines, isWestern, lacksCentury, namesDate } from '../../views/date-lines.ts';

const futureDate = defineRule({
  code: 'future-date',
  severity: 'error',
  text: {
    en: [
      'Date in the future',
      'Check the year. A year before Christ needs B.C., and a Hebrew year the name of its calendar.',
    ],
    de: [
      'Datum in der Zukunft',
      'Prüfen Sie das Jahr. Ein Jahr vor Christus braucht B.C., ein jüdisches Jahr die Angabe des Kalenders.',
    ],
    fr: [
      'Date dans le futur',
      'Vérifiez l’année. Une année avant notre ère demande B.C., une année hébraïque le nom de son calendrier.',
    ],
    pt: [
      'Data no futuro',
      'Verifique o ano. Um ano antes de Cristo precisa de B.C., e um ano hebraico do nome do calendário.',
    ],
  },
  *check(context) {
    const { tree, today, options } = context;
    const thisYear = dateOn('gregorian', today).year;
    const isAhead = ({ earliest }: CalendarDate): boolean => earliest > today;
    for (const { node, date } of context
      .view(dateLines)
      .where((date) => namesDate(date, isAhead))) {
      const first = 'at' in date ? date.at.earliest : intervalOf(date)!.earliest;
      const isCertain = intervalOf(date, options.interpret.approximateYears)!.earliest > today;
      if (!isCertain && !namesDate(date, ({ earliest }) => earliest > addYears(today, 10)))
        continue;

      // A wedding may be planned, and the clock that stamped a change may have been wrong.
      const isStamp = ['HEAD', 'CHAN', 'CREA'].includes(tree.tag(tree.parent(node) ?? node));
      const isPlanned = dateOn('gregorian', first).year === thisYear;
      if (isStamp) yield { at: node, atMost: 'info' };
      else yield { at: node, atMost: isPlanned || !isCertain ? 'warning' : undefined };
    }
  },
});

const twoDigitYear = defineRule({
  code: 'two-digit-year',
  severity: 'warning',
  text: {
    en: [
      'Year without its century',
      'Write the year in full. As it stands, it takes no part in other checks.',
    ],
    de: [
      'Jahr ohne Jahrhundert',
      'Schreiben Sie das Jahr aus. So bleibt es bei den übrigen Prüfungen außen vor.',
    ],
    fr: [
      'Année sans son siècle',
      'Écrivez l’année en entier. Telle quelle, elle échappe aux autres contrôles.',
    ],
    pt: [
      'Ano sem o século',
      'Escreva o ano por extenso. Assim, fica fora das restantes verificações.',
    ],
  },
  check: (context) =>
    context
      .view(dateLines)
      .where((date) => lacksCentury(context, date))
      .map(({ node }) => ({ at: node, habit: '' })),
});

const earlyYear = defineRule({
  code: 'early-year',
  severity: 'warning',
  optional: true,
  limits: { minYear: number(1000, 'The earliest year that the tree should reach.', 100, 1000) },
  text: {
    en: ['Year earlier than the tree reaches', 'A digit is probably missing.'],
    de: ['Jahr vor dem Beginn des Stammbaums', 'Wahrscheinlich fehlt eine Ziffer.'],
    fr: ['Année antérieure aux débuts de l’arbre', 'Il manque sans doute un chiffre.'],
    pt: ['Ano anterior ao início da árvore', 'Falta provavelmente um algarismo.'],
  },
  check: (context, { minYear }) =>
    context
      .view(dateLines)
      .where((date) => namesDate(date, (named) => isWestern(named) && named.year < minYear))
      .map(({ node }) => ({ at: node })),
});

export const YEAR_RULES = [futureDate, twoDigitYear, earlyYear];
