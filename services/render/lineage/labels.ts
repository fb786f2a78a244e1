import { defineLabels } from '../../../shared/language/labels.ts';

export const ANCESTOR_LABELS = defineLabels('ancestors', {
  title: ['Ancestors', 'Vorfahren', 'Ancêtres', 'Antepassados'],
  of: [
    'Ancestors of {name}',
    'Vorfahren von {name}',
    'Ancêtres de {name}',
    'Antepassados de {name}',
  ],
  generation: [
    'Generation {number}',
    'Generation {number}',
    'Génération {number}',
    'Geração {number}',
  ],
  repeats: [
    '{number} (+ {more} x) max: {highest}',
    '{number} (+ {more} x) max: {highest}',
    '{number} (+ {more} x) max : {highest}',
    '{number} (+ {more} x) máx: {highest}',
  ],
});

export const END_OF_LINE_LABELS = defineLabels('endOfLine', {
  title: [
    'End-of-line ancestors',
    'Spitzenahnen',
    'Ancêtres en bout de lignée',
    'Antepassados em fim de linha',
  ],
  of: [
    'End-of-line ancestors of {name}',
    'Spitzenahnen von {name}',
    'Ancêtres en bout de lignée de {name}',
    'Antepassados em fim de linha de {name}',
  ],
});

export const DESCENDANT_LABELS = defineLabels('descendants', {
  title: ['Descendants', 'Nachkommen', 'Descendants', 'Descendentes'],
  of: [
    'Descendants of {name}',
    'Nachkommen von {name}',
    'Descendants de {name}',
    'Descendentes de {name}',
  ],
});

export const LINEAGE_LABELS = defineLabels('lineage', {
  title: ['Lineage', 'Stammlinie', 'Lignée', 'Linhagem'],
  fathers: [
    'The male line of {name}',
    'Die männliche Linie von {name}',
    'La lignée masculine de {name}',
    'A linha masculina de {name}',
  ],
  mothers: [
    'The female line of {name}',
    'Die weibliche Linie von {name}',
    'La lignée féminine de {name}',
    'A linha feminina de {name}',
  ],
});
