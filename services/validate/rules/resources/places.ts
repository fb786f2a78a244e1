import { parseDate } from '../../../../shared/dates/parse.ts';
import { addToGroup, groupBy } from '../../../../shared/group-by.ts';
import { placeForm, placeLevels, shortPlace } from '../../../../shared/places/levels.ts';
import { formatCount } from '../../../../shared/text/count.ts';
import { fold, foldedWords } from '../../../../shared/text/fold.ts';
import { groupByValue } from '../../../../shared/tree/distinct-values.ts';
import type { NodeRef } from '../../../../shared/tree/tree.ts';
import type { RuleContext } from '../../context.ts';
import { defineRule, type NodeProblem } from '../../rule.ts';
import { RARITY_LIMITS, rareSpellings } from '../../views/rare-spellings.ts';

interface PlaceUses {
  readonly text: string;
  readonly nodes: readonly NodeRef[];
}

/** Each distinct place with the lines that name it. Spaces next to a comma make no difference. */
function places({ tree }: RuleContext): PlaceUses[] {
  const byText = groupByValue(tree, tree.nodesTagged('PLAC'));
  const byLevels = groupBy(byText, ([text]) => placeLevels(text).join());
  byLevels.delete('');
  return [...byLevels.values()].map((spellings) => ({
    text: spellings[0]![0],
    nodes: spellings.length === 1 ? spellings[0]![1] : spellings.flatMap(([, nodes]) => nodes),
  }));
}

const placeOffForm = defineRule({
  code: 'place-off-form',
  severity: 'info',
  text: {
    en: [
      'Place with more or fewer levels than the declared format',
      'Keep a comma for each unknown level, so that town, county and country stay in their positions.',
    ],
    de: [
      'Ort mit mehr oder weniger Ebenen als im angegebenen Format',
      'Setzen Sie für jede unbekannte Ebene ein Komma, damit Ort, Kreis und Land an ihrer Stelle bleiben.',
    ],
    fr: [
      'Lieu avec plus ou moins de niveaux que le format déclaré',
      'Gardez une virgule par niveau inconnu, pour que commune, département et pays restent à leur place.',
    ],
    pt: [
      'Local com mais ou menos níveis do que o formato declarado',
      'Mantenha uma vírgula por cada nível desconhecido, para que localidade, concelho e país fiquem na sua posição.',
    ],
  },
  *check(context) {
    const { tree, options } = context;
    const fileForm = placeForm(tree, options.interpret);
    for (const { text, nodes } of context.view(places)) {
      const levels = placeLevels(text).length;
      const byForm = new Map<string, NodeRef[]>();
      for (const node of nodes) {
        const ownForm = tree.childValue(node, 'FORM');
        const form = ownForm ? placeLevels(ownForm) : fileForm;
        if (form && form.length !== levels) addToGroup(byForm, form.join(', '), node);
      }
      for (const [form, [first, ...others]] of byForm) {
        yield { at: first!, related: others, about: text, note: (say) => say.expected(form) };
      }
    }
  },
});

const missingPlaceForm = defineRule({
  code: 'missing-place-form',
  severity: 'info',
  optional: true,
  text: {
    en: [
      'The file declares no format for its places',
      'Name the levels in the header, such as Town, County, Country, so that places can be checked and grouped.',
    ],
    de: [
      'Die Datei nennt kein Format für ihre Orte',
      'Benennen Sie die Ebenen im Kopf, etwa Ort, Kreis, Land, damit Orte geprüft und gruppiert werden können.',
    ],
    fr: [
      'Le fichier ne déclare aucun format de lieu',
      'Nommez les niveaux dans l’en-tête, comme Commune, Département, Pays, pour que les lieux soient contrôlés et groupés.',
    ],
    pt: [
      'O ficheiro não declara um formato para os locais',
      'Indique os níveis no cabeçalho, como Localidade, Concelho, País, para que os locais possam ser verificados e agrupados.',
    ],
  },
  *check(context) {
    const { tree, options } = context;
    if (!placeForm(tree, options.interpret) && context.view(places).length > 0)
      yield { at: tree.header ?? 0 };
  },
});

function besideCommon({ text, nodes }: PlaceUses, common: string, uses: number): NodeProblem {
  return {
    at: nodes[0]!,
    related: nodes.slice(1),
    about: text,
    note: (say) => `“${common}”: ${say.uses(formatCount(uses))}`,
  };
}

const placeVariant = defineRule({
  code: 'place-variant',
  severity: 'info',
  repair: 'place-spelling',
  text: {
    en: [
      'Place that differs from another only in case, accents, punctuation or empty levels',
      'Choose one spelling, and map the others to it in the options of the repair.',
    ],
    de: [
      'Ort, der sich von einem anderen nur in Großschreibung, Akzenten, Satzzeichen oder leeren Ebenen unterscheidet',
      'Wählen Sie eine Schreibweise und ordnen Sie ihr die anderen in den Optionen der Reparatur zu.',
    ],
    fr: [
      'Lieu qui ne diffère d’un autre que par la casse, les accents, la ponctuation ou des niveaux vides',
      'Choisissez une graphie et associez-lui les autres dans les options de la réparation.',
    ],
    pt: [
      'Local que só difere de outro em maiúsculas, acentos, pontuação ou níveis vazios',
      'Escolha uma grafia e faça-lhe corresponder as outras nas opções da reparação.',
    ],
  },
  *check(context) {
    const keyOf = ({ text }: PlaceUses): string =>
      placeLevels(text)
        .map((level) => foldedWords(level).join(' '))
        .filter(Boolean)
        .join();
    for (const [key, variants] of groupBy(context.view(places), keyOf)) {
      const [common, ...others] = variants.sort((a, b) => b.nodes.length - a.nodes.length);
      for (const other of key === '' ? [] : others)
        yield besideCommon(other, common!.text, common!.nodes.length);
    }
  },
});

const rarePlaceSpelling = defineRule({
  code: 'rare-place-spelling',
  severity: 'info',
  repair: 'place-spelling',
  limits: RARITY_LIMITS,
  text: {
    en: [
      'Rare spelling beside a common place name',
      'If it is a typing slip, correct it or map it to the common one in the options of the repair.',
    ],
    de: [
      'Seltene Schreibweise neben einem häufigen Ortsnamen',
      'Berichtigen Sie einen Tippfehler oder ordnen Sie ihn in den Optionen der Reparatur dem häufigen Namen zu.',
    ],
    fr: [
      'Graphie rare à côté d’un nom de lieu fréquent',
      'Si c’est une faute de frappe, corrigez-la ou associez-la au nom fréquent dans les options de la réparation.',
    ],
    pt: [
      'Grafia rara ao lado de um topónimo frequente',
      'Se for uma gralha, corrija-a ou faça-a corresponder ao nome frequente nas opções da reparação.',
    ],
  },
  *check(context, limits) {
    const levelsOf = ({ text }: PlaceUses): string[] => placeLevels(context.normalise.place(text));
    const uses = new Map<string, number>();
    const located = new Set<string>();
    for (const place of context.view(places)) {
      levelsOf(place).forEach((level, at, levels) => {
        uses.set(level, (uses.get(level) ?? 0) + place.nodes.length);
        located.add([level, levels[at + 1]].join());
      });
    }

    const rare = rareSpellings(uses, limits);
    for (const place of context.view(places)) {
      const levels = levelsOf(place);
      for (const [at, level] of levels.entries()) {
        const common = rare.get(level);
        if (common === undefined || fold(common) === fold(level)) continue;
        // Bolton in one county is no slip for Boston in another.
        if (located.has([common, levels[at + 1]].join()))
          yield besideCommon(place, common, uses.get(common)!);
      }
    }
  },
});

const placeLooksLikeDate = defineRule({
  code: 'place-looks-like-date',
  severity: 'warning',
  text: {
    en: [
      'Place that looks like a date',
      'It was probably typed into the wrong field. Move it to the date.',
    ],
    de: [
      'Ort, der wie ein Datum aussieht',
      'Er wurde wohl ins falsche Feld getippt. Übertragen Sie ihn ins Datum.',
    ],
    fr: [
      'Lieu qui ressemble à une date',
      'Il a sans doute été saisi dans le mauvais champ. Déplacez-le dans la date.',
    ],
    pt: [
      'Local que parece uma data',
      'Foi provavelmente escrito no campo errado. Passe-o para a data.',
    ],
  },
  *check(context) {
    for (const { text, nodes } of context.view(places)) {
      const date = /\d{3}/.test(text) ? parseDate(shortPlace(text, ' ')) : undefined;
      if (date === undefined || date.kind === 'invalid' || date.kind === 'phrase') continue;
      // A bare number may be a house number or a postcode, unless it could be a year.
      if (/^[\d\s,]+$/.test(text) && !/^[\s,]*(1\d|20)\d\d[\s,]*$/.test(text)) continue;
      for (const node of nodes) yield { at: node, habit: '' };
    }
  },
});

export const PLACE_RULES = [
  placeOffForm,
  missingPlaceForm,
  placeVariant,
  rarePlaceSpelling,
  placeLooksLikeDate,
];
