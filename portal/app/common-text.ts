import { defineText } from './text.ts';

/** Words that many views need. */
export const common = defineText({
  close: ['Close', 'Schließen', 'Fermer', 'Fechar'],
  cancel: ['Cancel', 'Abbrechen', 'Annuler', 'Cancelar'],
  retry: ['Try again', 'Erneut versuchen', 'Réessayer', 'Tentar novamente'],
  reset: ['Reset', 'Zurücksetzen', 'Réinitialiser', 'Repor'],
  remove: ['Remove', 'Entfernen', 'Retirer', 'Remover'],
  stop: ['Stop', 'Anhalten', 'Arrêter', 'Parar'],
  copy: ['Copy', 'Kopieren', 'Copier', 'Copiar'],
  copied: ['Copied', 'Kopiert', 'Copié', 'Copiado'],
  notCopied: [
    'The browser did not allow copying.',
    'Der Browser hat das Kopieren nicht erlaubt.',
    'Le navigateur a refusé la copie.',
    'O navegador não permitiu copiar.',
  ],
  download: ['Download', 'Herunterladen', 'Télécharger', 'Transferir'],
  export: ['Export', 'Exportieren', 'Exporter', 'Exportar'],
  import: ['Import', 'Importieren', 'Importer', 'Importar'],
  options: ['Options', 'Optionen', 'Options', 'Opções'],
  loading: ['Loading…', 'Wird geladen…', 'Chargement…', 'A carregar…'],
  failed: ['That did not work', 'Das hat nicht geklappt', 'Cela a échoué', 'Não foi possível'],
  all: ['All', 'Alle', 'Tous', 'Todos'],
  none: ['None', 'Keine', 'Aucun', 'Nenhum'],
  themeColour: [
    'Use the theme’s colour',
    'Farbe des Designs verwenden',
    'Utiliser la couleur du thème',
    'Usar a cor do tema',
  ],
  zoomIn: ['Zoom in', 'Vergrößern', 'Zoom avant', 'Ampliar'],
  zoomOut: ['Zoom out', 'Verkleinern', 'Zoom arrière', 'Reduzir'],
  fit: ['Show everything', 'Alles zeigen', 'Tout afficher', 'Mostrar tudo'],
  people: [
    '{count} person|{count} people',
    '{count} Person|{count} Personen',
    '{count} personne|{count} personnes',
    '{count} pessoa|{count} pessoas',
  ],
  families: [
    '{count} family|{count} families',
    '{count} Familie|{count} Familien',
    '{count} famille|{count} familles',
    '{count} família|{count} famílias',
  ],
});
