import { addYears } from '../../../../shared/dates/calendars.ts';
import type { NodeRef, Tree } from '../../../../shared/tree/tree.ts';
import { list, number } from '../../limit.ts';
import { amountOf } from '../../phrases.ts';
import { defineRule } from '../../rule.ts';
import { type Dated, datedEvents } from '../../views/dated-events.ts';
import { kin } from '../../views/kin.ts';
import { AFTER_DEATH_TAGS, timeline } from '../../views/timeline.ts';
import { atMost, inOrder, judgeSpans, revised, wholeUnits } from './spans.ts';

/** Obituaries, funerals and posthumous honours are entered under these, and under custom tags. */
const LOOSE_EVENT = /^(EVEN|FACT|TITL|SSN|PROP|_.*)$/;

const exempt = list(
  '',
  'Events to pass over: by their tag, their TYPE, or a tag directly under them.',
);

/** Whether a list from the options names an event by its tag or its TYPE. */
export function isListed(tree: Tree, event: NodeRef, names: readonly string[]): boolean {
  const type = tree.childValue(event, 'TYPE')?.trim().toLowerCase();
  return names.some((name) => name === tree.tag(event) || name.toLowerCase() === type);
}

function isExempt(tree: Tree, { event }: Dated, names: readonly string[]): boolean {
  return (
    isListed(tree, event, names) || names.some((name) => tree.child(event, name) !== undefined)
  );
}

const eventBeforeBirth = defineRule({
  code: 'event-before-birth',
  severity: 'error',
  limits: { exempt },
  text: {
    en: [
      'Event before birth',
      'Check the year, and whether the event belongs to an older relative of the same name.',
    ],
    de: [
      'Ereignis vor der Geburt',
      'Prüfen Sie das Jahr und ob das Ereignis zu einem älteren Verwandten gleichen Namens gehört.',
    ],
    fr: [
      'Événement avant la naissance',
      'Vérifiez l’année, et si l’événement ne concerne pas un parent homonyme plus âgé.',
    ],
    pt: [
      'Evento antes do nascimento',
      'Verifique o ano e se o evento não pertence a um parente mais velho com o mesmo nome.',
    ],
  },
  *check(context, { exempt }) {
    const { births, deaths, others, afterDeath, familyEvents } = context.view(timeline);
    const judge = revised(inOrder, (problem, _birth, event) => {
      if (isExempt(context.tree, event, exempt)) return undefined;
      return LOOSE_EVENT.test(event.tag) ? { ...problem, atMost: 'warning' } : problem;
    });
    // A burial that stands in for the death is reported as the death.
    const butDeath = (index: number): Dated[] =>
      afterDeath.of(index).filter(({ event }) => event !== deaths.of(index)[0]?.event);

    yield* judgeSpans(births, others, judge);
    yield* judgeSpans(births, { ...afterDeath, of: butDeath }, judge);
    yield* judgeSpans(births, familyEvents, judge, context.view(kin).partnerships);
  },
});

const eventAfterDeath = defineRule({
  code: 'event-after-death',
  severity: 'warning',
  limits: { exempt },
  text: {
    en: [
      'Event after death',
      'Check the year, and whether the event belongs to a namesake. The proving of a will belongs under PROB.',
    ],
    de: [
      'Ereignis nach dem Tod',
      'Prüfen Sie das Jahr und ob das Ereignis zu einem Namensgleichen gehört. Eine Testamentseröffnung gehört unter PROB.',
    ],
    fr: [
      'Événement après le décès',
      'Vérifiez l’année, et si l’événement ne concerne pas un homonyme. L’homologation d’un testament se note sous PROB.',
    ],
    pt: [
      'Evento depois do óbito',
      'Verifique o ano e se o evento não pertence a um homónimo. A abertura de um testamento regista-se em PROB.',
    ],
  },
  *check(context, { exempt }) {
    const { deaths, others, familyEvents } = context.view(timeline);
    const judge = revised(atMost(0, 'years'), (problem, _death, event) => {
      if (isExempt(context.tree, event, exempt)) return undefined;
      return LOOSE_EVENT.test(event.tag)
        ? { ...problem, atMost: 'info', habit: event.tag }
        : problem;
    });
    yield* judgeSpans(deaths, others, judge);
    yield* judgeSpans(deaths, familyEvents, judge, context.view(kin).partnerships);
  },
});

const tooOldToBeAlive = defineRule({
  code: 'too-old-to-be-alive',
  severity: 'info',
  limits: { maxYears: number(110, 'The greatest age of someone with no record of death.') },
  text: {
    en: [
      'Too old to be alive, but no death is recorded',
      'Add the death, or mark the person as deceased, so that no program takes them for living.',
    ],
    de: [
      'Zu alt, um noch zu leben, aber ohne Sterbeeintrag',
      'Tragen Sie den Tod ein oder markieren Sie die Person als verstorben, damit kein Programm sie für lebend hält.',
    ],
    fr: [
      'Trop âgé pour être en vie, mais sans décès enregistré',
      'Ajoutez le décès ou marquez la personne comme décédée, pour qu’aucun logiciel ne la croie vivante.',
    ],
    pt: [
      'Demasiado idoso para estar vivo, mas sem óbito registado',
      'Registe o óbito ou marque a pessoa como falecida, para que nenhum programa a considere viva.',
    ],
  },
  *check(context, { maxYears }) {
    const { tree, genealogy, today } = context;
    const { births } = context.view(timeline);
    const bornBefore = addYears(today, -maxYears);
    const signsOfDeath = ['DEAT', ...AFTER_DEATH_TAGS];

    for (const { node, index } of genealogy.people) {
      if (
        births.firstEnd[index]! >= bornBefore ||
        signsOfDeath.some((tag) => tree.child(node, tag) !== undefined)
      )
        continue;
      const birth = births.of(index).reduce((a, b) => (b.latest > a.latest ? b : a));
      if (birth.latest >= bornBefore) continue;
      const age = wholeUnits(birth.latest, today, 'years');
      yield { at: birth.dateNode, note: (say) => say.atLeast(amountOf(say, age, 'years')) };
    }
  },
});

const ageMismatch = defineRule({
  code: 'age-mismatch',
  severity: 'info',
  limits: { toleranceYears: number(5, 'How many years a stated age may be off.') },
  text: {
    en: [
      'The stated age does not fit the dates',
      'Ages in records are often a little off. A large difference suggests a wrong birth date or another person’s record.',
    ],
    de: [
      'Die Altersangabe passt nicht zu den Daten',
      'Altersangaben sind oft ungenau. Ein großer Unterschied deutet auf ein falsches Geburtsdatum oder eine andere Person.',
    ],
    fr: [
      'L’âge indiqué ne correspond pas aux dates',
      'Les âges des actes sont souvent approximatifs. Un grand écart signale une naissance erronée ou une autre personne.',
    ],
    pt: [
      'A idade indicada não condiz com as datas',
      'As idades nos registos são muitas vezes aproximadas. Uma grande diferença sugere um nascimento errado ou outra pessoa.',
    ],
  },
  *check(context, { toleranceYears }) {
    const { tree, genealogy } = context;
    const holders = new Set(
      tree.nodesTagged('AGE').map((node) => genealogy.personAt(tree.recordOf(node))),
    );
    for (const person of holders) {
      const births = person ? context.view(timeline).births.of(person.index) : [];
      if (!person || births.length === 0) continue;
      const earliest = births.reduce((day, birth) => Math.min(day, birth.earliest), Infinity);
      const latest = births.reduce((day, birth) => Math.max(day, birth.latest), -Infinity);

      for (const event of context.view(datedEvents)(person.node)) {
        const node = tree.child(event.event, 'AGE');
        const stated = node === undefined ? null : /^(\d{1,3})(?:y|$)/i.exec(tree.value(node));
        if (node === undefined || stated === null) continue;
        const years = Number(stated[1]);
        const fits =
          event.latest >= addYears(earliest, years - toleranceYears) &&
          event.earliest < addYears(latest, years + 1 + toleranceYears);
        if (!fits) yield { at: node, related: [event.dateNode, births[0]!.dateNode] };
      }
    }
  },
});

export const LIFETIME_RULES = [eventBeforeBirth, eventAfterDeath, tooOldToBeAlive, ageMismatch];
