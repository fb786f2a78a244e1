import { defineRule } from '../../rule.ts';

const restricted = defineRule({
  code: 'restricted',
  severity: 'info',
  optional: true,
  text: {
    en: [
      'Record or event with a restriction notice',
      'Check that the restriction is still wanted.',
    ],
    de: ['Datensatz oder Ereignis mit Sperrvermerk', 'Prüfen Sie, ob die Sperre noch gewollt ist.'],
    fr: [
      'Enregistrement ou événement soumis à restriction',
      'Vérifiez que la restriction est toujours voulue.',
    ],
    pt: ['Registo ou evento com aviso de restrição', 'Verifique se a restrição ainda é desejada.'],
  },
  check: ({ tree }) => tree.nodesTagged('RESN').map((node) => ({ at: node })),
});

const voidPointer = defineRule({
  code: 'void-pointer',
  severity: 'info',
  optional: true,
  text: {
    en: ['Pointer that deliberately leads nowhere', 'Replace @VOID@ once the record exists.'],
    de: [
      'Verweis, der absichtlich ins Leere führt',
      'Ersetzen Sie @VOID@, sobald es den Datensatz gibt.',
    ],
    fr: ['Renvoi volontairement vide', 'Remplacez @VOID@ dès que l’enregistrement existe.'],
    pt: ['Referência propositadamente vazia', 'Substitua @VOID@ quando o registo existir.'],
  },
  *check({ tree }) {
    for (let node = 0; node < tree.nodeCount; node++) {
      if (tree.isPointer(node) && tree.target(node) === undefined && !tree.dangles(node))
        yield { at: node };
    }
  },
});

const otherSex = defineRule({
  code: 'other-sex',
  severity: 'info',
  optional: true,
  text: {
    en: ['Sex other than male or female', 'Check whether it can be determined by now.'],
    de: [
      'Anderes Geschlecht als männlich oder weiblich',
      'Prüfen Sie, ob es sich inzwischen bestimmen lässt.',
    ],
    fr: ['Sexe autre que masculin ou féminin', 'Vérifiez s’il peut désormais être déterminé.'],
    pt: ['Sexo diferente de masculino ou feminino', 'Verifique se já é possível determiná-lo.'],
  },
  *check({ tree, genealogy }) {
    for (const { node, sex } of genealogy.people) {
      const line = tree.child(node, 'SEX');
      if (line !== undefined && sex === 'unknown') yield { at: line };
    }
  },
});

const sameSexCouple = defineRule({
  code: 'same-sex-couple',
  severity: 'info',
  optional: true,
  text: {
    en: ['Partners of the same sex', 'Nothing is wrong, unless one sex was entered by mistake.'],
    de: [
      'Partner gleichen Geschlechts',
      'Das ist kein Fehler, sofern nicht ein Geschlecht versehentlich falsch erfasst wurde.',
    ],
    fr: [
      'Conjoints de même sexe',
      'Rien d’anormal, à moins qu’un sexe n’ait été saisi par erreur.',
    ],
    pt: [
      'Cônjuges do mesmo sexo',
      'Não há nada de errado, salvo se um dos sexos foi registado por engano.',
    ],
  },
  *check({ tree, genealogy }) {
    for (const { node, husband, wife } of genealogy.families) {
      if (!husband || !wife || husband.sex === 'unknown' || husband.sex !== wife.sex) continue;
      yield {
        at: node,
        related: [husband, wife].map((partner) => tree.child(partner.node, 'SEX')!),
      };
    }
  },
});

export const MARKER_RULES = [restricted, voidPointer, otherSex, sameSexCouple];
