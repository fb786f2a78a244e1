import { defineRule } from '../../rule.ts';
import { conformanceRule } from './conformance.ts';

const unknownTag = conformanceRule({
  code: 'unknown-tag',
  severity: 'warning',
  text: {
    en: [
      'Tag that no GEDCOM version knows',
      'Other programs may drop the line and all below it. A program’s own tag must begin with an underscore.',
    ],
    de: [
      'Kennzeichen, das keine GEDCOM-Version kennt',
      'Andere Programme verwerfen die Zeile womöglich samt Unterzeilen. Eigene Kennzeichen müssen mit einem Unterstrich beginnen.',
    ],
    fr: [
      'Balise inconnue de toutes les versions de GEDCOM',
      'D’autres logiciels risquent d’ignorer la ligne et ses sous-lignes. Une balise privée doit commencer par un tiret bas.',
    ],
    pt: [
      'Etiqueta que nenhuma versão do GEDCOM conhece',
      'Outros programas podem descartar a linha e as que dela dependem. Uma etiqueta própria deve começar por um sublinhado.',
    ],
  },
});

const misplacedTag = conformanceRule({
  code: 'misplaced-tag',
  severity: 'warning',
  text: {
    en: [
      'Tag not allowed in this place',
      'Other programs may drop the line. Check its level, or move it to where the standard expects it.',
    ],
    de: [
      'Kennzeichen an dieser Stelle nicht erlaubt',
      'Andere Programme verwerfen die Zeile womöglich. Prüfen Sie ihre Ebene oder verschieben Sie sie an die vorgesehene Stelle.',
    ],
    fr: [
      'Balise non permise à cet endroit',
      'D’autres logiciels risquent d’ignorer la ligne. Vérifiez son niveau ou placez-la où la norme l’attend.',
    ],
    pt: [
      'Etiqueta não permitida neste lugar',
      'Outros programas podem descartar a linha. Verifique o nível ou mova-a para onde a norma a prevê.',
    ],
  },
});

const tagOfOtherVersion = conformanceRule({
  code: 'tag-of-other-version',
  severity: 'info',
  text: {
    en: [
      'Tag from another GEDCOM version than the header names',
      'Most programs read it all the same. Convert the file to have it in one version throughout.',
    ],
    de: [
      'Kennzeichen aus einer anderen GEDCOM-Version als der im Kopf genannten',
      'Die meisten Programme lesen es trotzdem. Konvertieren Sie die Datei, damit sie durchgehend einer Version folgt.',
    ],
    fr: [
      'Balise d’une autre version de GEDCOM que celle de l’en-tête',
      'La plupart des logiciels la lisent quand même. Convertissez le fichier pour qu’il suive une seule version.',
    ],
    pt: [
      'Etiqueta de uma versão do GEDCOM diferente da do cabeçalho',
      'A maioria dos programas lê-a na mesma. Converta o ficheiro para que siga uma só versão.',
    ],
  },
});

const customTag = conformanceRule({
  code: 'custom-tag',
  severity: 'info',
  optional: true,
  text: {
    en: [
      'A program’s own tag',
      'The standard allows it, but other programs may not understand it.',
    ],
    de: [
      'Programmeigenes Kennzeichen',
      'Der Standard erlaubt es, doch andere Programme verstehen es womöglich nicht.',
    ],
    fr: [
      'Balise propre à un logiciel',
      'La norme l’autorise, mais d’autres logiciels risquent de ne pas la comprendre.',
    ],
    pt: [
      'Etiqueta própria de um programa',
      'A norma permite-a, mas outros programas podem não a compreender.',
    ],
  },
});

const repeatedTag = conformanceRule({
  code: 'repeated-tag',
  severity: 'warning',
  text: {
    en: [
      'Tag occurs more often than allowed',
      'Other programs keep only one. Put the alternatives into a note, or into an event of their own.',
    ],
    de: [
      'Kennzeichen kommt öfter vor als erlaubt',
      'Andere Programme behalten nur eines. Erfassen Sie die Alternativen als Notiz oder als eigenes Ereignis.',
    ],
    fr: [
      'Balise répétée plus que permis',
      'Les autres logiciels n’en gardent qu’une. Mettez les variantes dans une note ou un événement à part.',
    ],
    pt: [
      'Etiqueta repetida mais vezes do que o permitido',
      'Outros programas guardam só uma. Ponha as alternativas numa nota ou num evento à parte.',
    ],
  },
});

const missingTag = conformanceRule({
  code: 'missing-tag',
  severity: 'warning',
  text: {
    en: [
      'A required line is missing',
      'Add the line named. Strict programs reject the structure without it.',
    ],
    de: [
      'Eine Pflichtzeile fehlt',
      'Ergänzen Sie die genannte Zeile. Strenge Programme weisen die Struktur sonst zurück.',
    ],
    fr: [
      'Une ligne obligatoire manque',
      'Ajoutez la ligne indiquée. Sans elle, les logiciels stricts rejettent la structure.',
    ],
    pt: [
      'Falta uma linha obrigatória',
      'Acrescente a linha indicada. Sem ela, os programas mais rigorosos rejeitam a estrutura.',
    ],
  },
});

const incompleteHeader = conformanceRule({
  code: 'incomplete-header',
  severity: 'info',
  optional: true,
  text: {
    en: [
      'The header names no program, submitter or form',
      'GEDCOM 5 requires these lines, though only strict validators miss them.',
    ],
    de: [
      'Im Kopf fehlt Programm, Einreicher oder Form',
      'GEDCOM 5 verlangt diese Zeilen, doch nur strenge Prüfprogramme vermissen sie.',
    ],
    fr: [
      'L’en-tête ne nomme pas le logiciel, l’auteur ou la forme',
      'GEDCOM 5 exige ces lignes, mais seuls les validateurs stricts les réclament.',
    ],
    pt: [
      'O cabeçalho não indica o programa, o remetente ou a forma',
      'O GEDCOM 5 exige estas linhas, mas só os validadores rigorosos dão pela falta.',
    ],
  },
});

const missingType = defineRule({
  code: 'missing-type',
  severity: 'info',
  text: {
    en: ['Event, fact or number without a TYPE', 'Add a TYPE line that says what kind it is.'],
    de: [
      'Ereignis, Fakt oder Nummer ohne TYPE',
      'Ergänzen Sie eine TYPE-Zeile, die sagt, worum es sich handelt.',
    ],
    fr: ['Événement, fait ou numéro sans TYPE', 'Ajoutez une ligne TYPE qui en précise la nature.'],
    pt: [
      'Evento, facto ou número sem TYPE',
      'Acrescente uma linha TYPE que indique de que se trata.',
    ],
  },
  *check({ tree, edition }) {
    // GEDCOM 7 requires the line, which makes its absence a missing-tag.
    if (edition === '7.0') return;
    for (const tag of ['EVEN', 'FACT', 'IDNO']) {
      for (const node of tree.nodesTagged(tag)) {
        if (tree.level(node) === 1 && tree.child(node, 'TYPE') === undefined)
          yield { at: node, habit: tag };
      }
    }
  },
});

export const TAG_RULES = [
  unknownTag,
  misplacedTag,
  tagOfOtherVersion,
  customTag,
  repeatedTag,
  missingTag,
  incompleteHeader,
  missingType,
];
