import { defineText } from '../../app/text.ts';

export const text = defineText({
  selection: [
    'Selected record',
    'Ausgewählter Datensatz',
    'Enregistrement sélectionné',
    'Registo selecionado',
  ],
  deselect: ['Clear the selection', 'Auswahl aufheben', 'Effacer la sélection', 'Limpar a seleção'],
  details: ['Details', 'Einzelheiten', 'Détails', 'Detalhes'],
  missing: [
    'This tree has no record {id}.',
    'Dieser Stammbaum hat keinen Datensatz {id}.',
    'Cet arbre n’a pas d’enregistrement {id}.',
    'Esta árvore não tem o registo {id}.',
  ],
  showTree: ['Tree from here', 'Baum ab hier', 'Arbre depuis ici', 'Árvore a partir daqui'],
  showRecord: ['Show the record', 'Datensatz zeigen', 'Voir l’enregistrement', 'Ver o registo'],
  makeProband: [
    'Number from this person',
    'Von dieser Person aus nummerieren',
    'Numéroter depuis cette personne',
    'Numerar a partir desta pessoa',
  ],
  bookmark: ['Bookmark', 'Lesezeichen', 'Signet', 'Marcador'],
  number: ['No. {number}', 'Nr. {number}', 'nº {number}', 'n.º {number}'],
  relationship: [
    'To the proband: {term}',
    'Zum Probanden: {term}',
    'Pour le de cujus : {term}',
    'Para o probando: {term}',
  ],
  events: ['Events', 'Ereignisse', 'Événements', 'Eventos'],
  parents: [
    'Parents and siblings',
    'Eltern und Geschwister',
    'Parents et fratrie',
    'Pais e irmãos',
  ],
  unions: [
    'Partners and children',
    'Partner und Kinder',
    'Conjoints et enfants',
    'Cônjuges e filhos',
  ],
  notes: ['Notes', 'Notizen', 'Notes', 'Notas'],
});
