import { defineText } from '../app/text.ts';

export const text = defineText({
  drop: [
    'Drop a GEDCOM file here, or choose one',
    'GEDCOM-Datei hier ablegen oder auswählen',
    'Déposez un fichier GEDCOM ici, ou choisissez-en un',
    'Largue aqui um ficheiro GEDCOM ou escolha um',
  ],
  dropHint: [
    'Also ZIP and GEDZIP, up to {size}. Add a second file to compare the two.',
    'Auch ZIP und GEDZIP, bis {size}. Mit einer zweiten Datei werden beide verglichen.',
    'ZIP et GEDZIP aussi, jusqu’à {size}. Ajoutez un second fichier pour les comparer.',
    'Também ZIP e GEDZIP, até {size}. Junte um segundo ficheiro para os comparar.',
  ],
  second: ['To compare with', 'Zum Vergleich', 'À comparer', 'Para comparar'],
  tooMany: [
    'Choose one file, or two to compare.',
    'Wählen Sie eine Datei, oder zwei zum Vergleich.',
    'Choisissez un fichier, ou deux à comparer.',
    'Escolha um ficheiro, ou dois para comparar.',
  ],
  tooLarge: [
    '{name} is larger than {size}. Zip it, or leave out its media.',
    '{name} ist größer als {size}. Packen Sie die Datei oder lassen Sie die Medien weg.',
    '{name} dépasse {size}. Compressez-le, ou omettez ses médias.',
    '{name} tem mais de {size}. Comprima-o ou retire a multimédia.',
  ],
  description: ['Description', 'Beschreibung', 'Description', 'Descrição'],
  collectionHint: [
    'Optional. Versions of one tree share their options and decisions, and are compared.',
    'Optional. Fassungen eines Stammbaums teilen Optionen und Entscheidungen und werden verglichen.',
    'Facultatif. Les versions d’un arbre partagent options et décisions, et sont comparées.',
    'Opcional. As versões de uma árvore partilham opções e decisões e são comparadas.',
  ],
  setHint: [
    'Optional. What you decide in review is kept under this name for later uploads.',
    'Optional. Ihre Entscheidungen bleiben unter diesem Namen für spätere Dateien erhalten.',
    'Facultatif. Vos décisions sont conservées sous ce nom pour les envois suivants.',
    'Opcional. As suas decisões ficam com este nome para carregamentos futuros.',
  ],
  inherits: [
    'The options and decisions of {name} carry over.',
    'Die Optionen und Entscheidungen von {name} werden übernommen.',
    'Les options et décisions de {name} sont reprises.',
    'As opções e decisões de {name} mantêm-se.',
  ],
  unprotected: [
    'Living people will appear in the public results.',
    'Lebende Personen erscheinen in den öffentlichen Ergebnissen.',
    'Des personnes vivantes figureront dans les résultats publics.',
    'Os resultados públicos incluirão pessoas vivas.',
  ],
  start: ['Start', 'Starten', 'Lancer', 'Iniciar'],
  sending: ['Sending the file', 'Datei wird gesendet', 'Envoi du fichier', 'A enviar o ficheiro'],
  cancelled: [
    'The upload was cancelled.',
    'Das Hochladen wurde abgebrochen.',
    'L’envoi a été annulé.',
    'O carregamento foi cancelado.',
  ],
});
