import { addYears } from '../../../../shared/dates/calendars.ts';
import type { NodeRef, Tree } from '../../../../shared/tree/tree.ts';
import type { RuleContext } from '../../context.ts';
import { list, number } from '../../limit.ts';
import { amountOf } from '../../phrases.ts';
import { defineRule } from '../../rule.ts';
import { dateNodes } from '../../views/date-nodes.ts';
import { comparableInterval, type Dated, type Life, timeline } from '../../views/timeline.ts';
import { inOrder, judgeSpans, wholeUnits } from './spans.ts';

const AFTER_DEATH = new Set(['BURI', 'CREM', 'PROB']);
/** Obituaries, funerals and posthumous honours are entered under these, and under custom tags. */
const MAY_FOLLOW_DEATH = /^(EVEN|FACT|TITL|SSN|PROP|_.*)$/;
/** These date the record, not the life. */
const STAMPS = new Set(['_CREAT', '_CREA', '_CRE', '_CRT', '_NEW', '_UPD', '_TODO', '_TASK']);

const exempt = list(
  '',
  'Events to pass over: by their tag, their TYPE, or a tag directly under them.',
);

interface Lifetime {
  readonly life: Life;
  readonly events: readonly Dated[];
}

/** The events of each life and of its unions that no rule of their own places. */
function lifetimes(context: RuleContext): Lifetime[] {
  const { lives, partnerships } = context.view(timeline);
  const found: Lifetime[] = customEvents(context);
  for (const life of lives) {
    const events = life.events.filter(
      (event) => event.tag !== 'BIRT' && event.tag !== 'DEAT' && !life.baptisms.includes(event),
    );
    if (events.length > 0) found.push({ life, events });
  }
  for (const { partner, union } of partnerships) {
    if (union.events.length === union.marriages.length) continue;
    found.push({ life: partner, events: union.events.filter(({ tag }) => tag !== 'MARR') });
  }
  return found;
}

function customEvents(context: RuleContext): Lifetime[] {
  const { tree, genealogy } = context;
  const { lives } = context.view(timeline);
  const found: Lifetime[] = [];
  for (const { node: dateNode, date } of context.view(dateNodes)) {
    const event = tree.parent(dateNode);
    if (event === undefined) continue;
    const tag = tree.tag(event);
    const person =
      tag.startsWith('_') && !STAMPS.has(tag) && genealogy.personAt(tree.parent(event));
    const interval = person && comparableInterval(context, date);
    if (!person || !interval || person.events.some(({ node }) => node === event)) continue;
    const { earliest, latest } = interval;
    const events = [{ tag, event, dateNode, date, earliest, latest, standsIn: false }];
    found.push({ life: lives[person.index]!, events });
  }
  return found;
}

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
  check: (context, { exempt }) =>
    judgeSpans(
      context.view(lifetimes),
      ({ life }) => life.births,
      // A burial that stands in for the death is reported as the death.
      ({ life: { deaths }, events }) =>
        deaths[0]?.standsIn ? events.filter(({ event }) => event !== deaths[0]!.event) : events,
      (birth, event) => {
        const problem = inOrder(birth, event);
        if (problem === undefined || isExempt(context.tree, event, exempt)) return undefined;
        return MAY_FOLLOW_DEATH.test(event.tag) ? { ...problem, atMost: 'warning' } : problem;
      },
    ),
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
  check: (context, { exempt }) =>
    judgeSpans(
      context.view(lifetimes),
      ({ life }) => life.deaths,
      ({ events }) => events,
      (death, event) => {
        if (event.earliest <= death.latest || AFTER_DEATH.has(event.tag)) return undefined;
        if (isExempt(context.tree, event, exempt)) return undefined;
        return {
          at: event.dateNode,
          related: [death.dateNode],
          ...(MAY_FOLLOW_DEATH.test(event.tag) && { atMost: 'info', habit: event.tag }),
        };
      },
    ),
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
    const bornBefore = addYears(context.today, -maxYears);
    for (const { person, births } of context.view(timeline).lives) {
      const birth = births[0];
      if (!birth || births.some(({ latest }) => latest >= bornBefore)) continue;
      if (person.events.some(({ tag }) => tag === 'DEAT' || AFTER_DEATH.has(tag))) continue;
      const age = wholeUnits(birth.latest, context.today, 'years');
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
    const { tree } = context;
    for (const { events, births } of context.view(timeline).lives) {
      for (const event of births.length > 0 ? events : []) {
        const ageNode = tree.child(event.event, 'AGE');
        const stated =
          ageNode === undefined ? null : /^(\d{1,3})(?:y|$)/i.exec(tree.value(ageNode));
        if (ageNode === undefined || stated === null) continue;
        const years = Number(stated[1]);
        const fits = ({ earliest, latest }: Dated): boolean =>
          event.latest >= addYears(earliest, years - toleranceYears) &&
          event.earliest < addYears(latest, years + 1 + toleranceYears);
        if (!births.some(fits))
          yield { at: ageNode, related: [event.dateNode, births[0]!.dateNode] };
      }
    }
  },
});

export const LIFETIME_RULES = [eventBeforeBirth, eventAfterDeath, tooOldToBeAlive, ageMismatch];
