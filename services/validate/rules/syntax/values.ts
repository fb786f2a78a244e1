import { list } from '../../limit.ts';
import { defineRule } from '../../rule.ts';
import { conformanceRule, faultsOf } from './conformance.ts';

const invalidValue = conformanceRule({
  code: 'invalid-value',
  severity: 'warning',
  text: {
    en: [
      'Value of a form that the standard does not allow',
      'Write it as shown, and keep the original wording in a note or a PHRASE.',
    ],
    de: [
      'Wert in einer Form, die der Standard nicht erlaubt',
      'Schreiben Sie ihn wie angegeben, und bewahren Sie den Wortlaut in einer Notiz oder PHRASE auf.',
    ],
    fr: [
      'Valeur d’une forme que la norme ne permet pas',
      'Écrivez-la comme indiqué, et gardez le libellé d’origine dans une note ou une PHRASE.',
    ],
    pt: [
      'Valor com uma forma que a norma não permite',
      'Escreva-o como indicado e guarde o texto original numa nota ou numa PHRASE.',
    ],
  },
});

const unexpectedValue = conformanceRule({
  code: 'unexpected-value',
  severity: 'warning',
  text: {
    en: ['Text on a line that takes none', 'Other programs drop the text. Move it into a note.'],
    de: [
      'Text in einer Zeile, die keinen vorsieht',
      'Andere Programme verwerfen den Text. Übertragen Sie ihn in eine Notiz.',
    ],
    fr: [
      'Texte sur une ligne qui n’en admet pas',
      'Les autres logiciels ignorent ce texte. Déplacez-le dans une note.',
    ],
    pt: [
      'Texto numa linha que não o admite',
      'Outros programas descartam o texto. Passe-o para uma nota.',
    ],
  },
});

const eventWithText = conformanceRule({
  code: 'event-with-text',
  severity: 'warning',
  text: {
    en: [
      'Event with a value other than Y',
      'Move the text to DATE, PLAC or a note. Other programs drop it, and read even N as “it happened”.',
    ],
    de: [
      'Ereignis mit einem anderen Wert als Y',
      'Übertragen Sie den Text nach DATE, PLAC oder in eine Notiz. Andere Programme verwerfen ihn und lesen selbst N als „geschehen“.',
    ],
    fr: [
      'Événement avec une valeur autre que Y',
      'Déplacez le texte vers DATE, PLAC ou une note. Les autres logiciels l’ignorent et lisent même N comme « a eu lieu ».',
    ],
    pt: [
      'Evento com um valor diferente de Y',
      'Passe o texto para DATE, PLAC ou uma nota. Outros programas descartam-no e leem até N como «aconteceu».',
    ],
  },
});

const emptyValue = defineRule({
  code: 'empty-value',
  severity: 'info',
  repair: 'empty-structures',
  limits: {
    evenWithDetails: list(
      'CAST DSCR EDUC EXID FACT IDNO NAME NATI NO OCCU PROP REFN RELI RESN SEX SSN TITL UID AGNC CAUS PEDI PLAC ROLE STAT TYPE',
      'Tags that need a value even when lines stand under them.',
    ),
  },
  text: {
    en: ['Line without a value', 'Fill it in or remove it.'],
    de: ['Zeile ohne Wert', 'Füllen Sie sie aus oder entfernen Sie sie.'],
    fr: ['Ligne sans valeur', 'Complétez-la ou supprimez-la.'],
    pt: ['Linha sem valor', 'Preencha-a ou remova-a.'],
  },
  check(context, { evenWithDetails }) {
    const { tree } = context;
    return faultsOf(context, 'empty-value').filter(
      ({ at }) =>
        tree.parent(at) !== undefined &&
        (tree.end(at) === at + 1 || evenWithDetails.includes(tree.tag(at))),
    );
  },
});

export const VALUE_RULES = [invalidValue, unexpectedValue, eventWithText, emptyValue];
