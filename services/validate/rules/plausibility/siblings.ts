import { addToGroup } from '../../../../shared/group-by.ts';
import { fold } from '../../../../shared/text/fold.ts';
import type { RuleContext } from '../../context.ts';
import { number } from '../../limit.ts';
import { defineRule } from '../../rule.ts';
import { type Dated, type Life, timeline } from '../../views/timeline.ts';
import { atLeast, atMost, between } from './spans.ts';

/** Twins may be born on either side of a midnight or two. */
const TWIN_DAYS = 2;

interface Childbearing {
  readonly mother: Life;
  /** By their earliest day. */
  readonly births: readonly Dated[];
}

function childbearing(context: RuleContext): Childbearing[] {
  const mothers = new Set(context.view(timeline).motherhoods.map(({ parent }) => parent));
  return [...mothers]
    .map((mother) => ({
      mother,
      births: mother.children
        .map(({ births }) => births[0])
        .filter((birth) => birth !== undefined)
        .sort((a, b) => a.earliest - b.earliest || 0),
    }))
    .filter(({ births }) => births.length > 1);
}

const siblingsTooClose = defineRule({
  code: 'siblings-too-close',
  severity: 'warning',
  limits: { minMonths: number(9, 'The fewest months between two births, unless they are twins.') },
  text: {
    en: [
      'Siblings born too close together',
      'Check both dates. One may be a baptism, or one child may have another mother.',
    ],
    de: [
      'Geschwister zu kurz nacheinander geboren',
      'Prüfen Sie beide Daten. Eines ist vielleicht eine Taufe, oder ein Kind hat eine andere Mutter.',
    ],
    fr: [
      'Naissances trop rapprochées dans la fratrie',
      'Vérifiez les deux dates. L’une est peut-être un baptême, ou l’un des enfants a une autre mère.',
    ],
    pt: [
      'Irmãos nascidos com intervalo demasiado curto',
      'Verifique as duas datas. Uma pode ser de batismo, ou uma das crianças pode ter outra mãe.',
    ],
  },
  *check(context, { minMonths }) {
    const judge = atLeast(minMonths, 'months');
    for (const { births } of context.view(childbearing)) {
      // A date as vague as a year is never too close, but could come between two that are.
      const precise = births.filter(({ earliest, latest }) => latest - earliest < minMonths * 31);
      for (let at = 1; at < precise.length; at++) {
        const elder = precise[at - 1]!;
        const younger = precise[at]!;
        const problem = younger.earliest - elder.latest > TWIN_DAYS && judge(elder, younger);
        if (problem) yield problem;
      }
    }
  },
});

const siblingsFarApart = defineRule({
  code: 'siblings-far-apart',
  severity: 'info',
  limits: { maxYears: number(15, 'The most years between a mother’s successive births.') },
  text: {
    en: [
      'Long gap between a mother’s children',
      'Children may be missing in between, or the later one may be a grandchild.',
    ],
    de: [
      'Lange Pause zwischen den Kindern einer Mutter',
      'Dazwischen fehlen vielleicht Kinder, oder das spätere ist ein Enkelkind.',
    ],
    fr: [
      'Long intervalle entre les enfants d’une mère',
      'Il manque peut-être des enfants entre les deux, ou le dernier est un petit-enfant.',
    ],
    pt: [
      'Longo intervalo entre os filhos de uma mãe',
      'Podem faltar filhos pelo meio, ou o mais novo pode ser um neto.',
    ],
  },
  *check(context, { maxYears }) {
    for (const { mother, births } of context.view(childbearing)) {
      // Each undated child may have been born in the gap.
      const judge = atMost(maxYears * (1 + mother.children.length - births.length), 'years');
      let previous = births[0]!;
      for (const birth of births) {
        const problem = judge(previous, birth);
        if (problem) yield problem;
        if (birth.latest > previous.latest) previous = birth;
      }
    }
  },
});

const longChildbearing = defineRule({
  code: 'long-childbearing',
  severity: 'warning',
  limits: { maxYears: number(30, 'The most years from a mother’s first child to her last.') },
  text: {
    en: [
      'A mother’s children span too many years',
      'The children of two women, or of two generations, may have been put together.',
    ],
    de: [
      'Die Kinder einer Mutter verteilen sich über zu viele Jahre',
      'Vielleicht wurden die Kinder zweier Frauen oder zweier Generationen zusammengelegt.',
    ],
    fr: [
      'Les enfants d’une mère s’étalent sur trop d’années',
      'Les enfants de deux femmes, ou de deux générations, ont peut-être été réunis.',
    ],
    pt: [
      'Os filhos de uma mãe abrangem demasiados anos',
      'Podem ter sido juntados os filhos de duas mulheres ou de duas gerações.',
    ],
  },
  *check(context, { maxYears }) {
    const judge = atMost(maxYears, 'years');
    for (const { births } of context.view(childbearing)) {
      const first = births.reduce((a, b) => (b.latest < a.latest ? b : a));
      const problem = judge(first, births.at(-1)!);
      if (problem) yield problem;
    }
  },
});

const childrenOutOfOrder = defineRule({
  code: 'children-out-of-order',
  severity: 'info',
  text: {
    en: [
      'Children are not listed in order of birth',
      'Sort the children. If the order is right, one of the dates is wrong.',
    ],
    de: [
      'Die Kinder stehen nicht in der Reihenfolge ihrer Geburt',
      'Sortieren Sie die Kinder. Stimmt die Reihenfolge, ist eines der Daten falsch.',
    ],
    fr: [
      'Les enfants ne sont pas dans l’ordre des naissances',
      'Triez les enfants. Si l’ordre est le bon, l’une des dates est fausse.',
    ],
    pt: [
      'Os filhos não estão por ordem de nascimento',
      'Ordene os filhos. Se a ordem estiver certa, uma das datas está errada.',
    ],
  },
  *check(context) {
    const { lives, unions } = context.view(timeline);
    for (const { family } of unions) {
      let latest: Dated | undefined;
      for (const { child } of family.childLinks) {
        const birth = lives[child.index]!.births[0];
        if (birth === undefined) continue;
        if (latest && birth.latest < latest.earliest) {
          yield { at: family.node, related: [latest.dateNode, birth.dateNode] };
          break;
        }
        if (!latest || birth.earliest > latest.earliest) latest = birth;
      }
    }
  },
});

/** What people write for a child whose name they do not know. */
const NO_NAME =
  /^([a-z]$|son|daughter|dau|child|infant|baby|boy|girl|twin|stillborn|living|private|sohn|tochter|kind|fils|fille|enfant|filh[oa])(?!\p{L})/u;

/** Each child that has the given names of a sibling listed earlier, with the last such sibling. */
function namesakes(context: RuleContext): (readonly [Life, Life])[] {
  const { lives, unions } = context.view(timeline);
  const pairs: [Life, Life][] = [];
  for (const { family } of unions) {
    if (family.childLinks.length < 2) continue;
    const byName = new Map<string, Life[]>();
    for (const { child } of family.childLinks) {
      const given = fold(context.normalise.given(child.name?.given ?? ''));
      if (given !== '') addToGroup(byName, given, lives[child.index]!);
    }
    for (const [given, siblings] of byName) {
      if (siblings.length < 2 || NO_NAME.test(given)) continue;
      siblings.sort((a, b) => (a.births[0]?.earliest ?? 0) - (b.births[0]?.earliest ?? 0) || 0);
      for (let at = 1; at < siblings.length; at++) {
        const pair: [Life, Life] = [siblings[at - 1]!, siblings[at]!];
        if (pair[0].person.name?.suffix === pair[1].person.name?.suffix) pairs.push(pair);
      }
    }
  }
  return pairs;
}

function bornTogether(a: Dated, b: Dated): boolean {
  return a.earliest <= b.latest && b.earliest <= a.latest;
}

const duplicateChild = defineRule({
  code: 'duplicate-child',
  severity: 'warning',
  text: {
    en: [
      'Two children with the same name and birth',
      'This is probably one child entered twice. Merge the two records.',
    ],
    de: [
      'Zwei Kinder mit gleichem Namen und gleicher Geburt',
      'Wahrscheinlich wurde ein Kind doppelt erfasst. Führen Sie die beiden Datensätze zusammen.',
    ],
    fr: [
      'Deux enfants de même prénom et de même naissance',
      'Il s’agit sans doute d’un enfant saisi deux fois. Fusionnez les deux fiches.',
    ],
    pt: [
      'Dois filhos com o mesmo nome e nascimento',
      'É provavelmente a mesma criança registada duas vezes. Junte os dois registos.',
    ],
  },
  *check(context) {
    for (const [elder, younger] of context.view(namesakes)) {
      const [first, second] = [elder.births[0], younger.births[0]];
      if (!first || !second) continue;
      const same = first.earliest === second.earliest && first.latest === second.latest;
      const within =
        bornTogether(first, second) && first.date.kind === 'plain' && second.date.kind === 'plain';
      const diedFirst = elder.deaths.some(({ latest }) => latest < second.earliest);
      if ((same || within) && !diedFirst) yield between(first, second);
    }
  },
});

const sameNameSiblings = defineRule({
  code: 'same-name-siblings',
  severity: 'info',
  text: {
    en: [
      'Siblings alive at the same time share a name',
      'A name was usually given again only after a child had died. Check for a duplicate or a wrong family.',
    ],
    de: [
      'Gleichzeitig lebende Geschwister tragen denselben Namen',
      'Ein Name wurde meist erst nach dem Tod eines Kindes neu vergeben. Suchen Sie nach einer Dublette oder falschen Familie.',
    ],
    fr: [
      'Deux enfants vivants de la fratrie portent le même prénom',
      'Un prénom n’était en général redonné qu’après un décès. Cherchez un doublon ou une erreur de famille.',
    ],
    pt: [
      'Irmãos vivos ao mesmo tempo têm o mesmo nome',
      'Em geral, um nome só se repetia depois da morte de uma criança. Procure um duplicado ou uma família errada.',
    ],
  },
  *check(context) {
    for (const [elder, younger] of context.view(namesakes)) {
      const [first, second] = [elder.births[0], younger.births[0]];
      if (!first || !second || bornTogether(first, second)) continue;
      const stillAlive = elder.events.find(({ earliest }) => earliest > second.latest + 31);
      if (stillAlive) yield { at: second.dateNode, related: [first.dateNode, stillAlive.dateNode] };
    }
  },
});

export const SIBLING_RULES = [
  siblingsTooClose,
  siblingsFarApart,
  longChildbearing,
  childrenOutOfOrder,
  duplicateChild,
  sameNameSiblings,
];
