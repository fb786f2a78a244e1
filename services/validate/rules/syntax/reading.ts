import { NOTICE_SEVERITIES, type NoticeCode } from '../../../../shared/gedcom/notices.ts';
import type { Localized } from '../../../../shared/language/language.ts';
import type { Rule } from '../../rule.ts';

const ADVICE = {
  encoding: {
    en: 'Look at names with accents. If they are wrong, set input.encoding or export again as UTF-8.',
    de: 'Sehen Sie sich Namen mit Umlauten an. Sind sie falsch, setzen Sie input.encoding oder exportieren Sie neu als UTF-8.',
    fr: 'Regardez les noms accentués. S’ils sont faux, réglez input.encoding ou exportez de nouveau en UTF-8.',
    pt: 'Veja os nomes com acentos. Se estiverem errados, defina input.encoding ou exporte de novo em UTF-8.',
  },
  mended: {
    en: 'It was mended on reading, and files written from this one do not have the fault.',
    de: 'Beim Lesen wurde das behoben; daraus geschriebene Dateien haben den Fehler nicht.',
    fr: 'Cela a été corrigé à la lecture ; les fichiers écrits à partir de celui-ci n’ont pas ce défaut.',
    pt: 'Foi corrigido na leitura; os ficheiros escritos a partir deste não têm o defeito.',
  },
  look: {
    en: 'Look at the line in a text editor, and check that it was understood as it was meant.',
    de: 'Sehen Sie sich die Zeile in einem Texteditor an und prüfen Sie, ob sie richtig verstanden wurde.',
    fr: 'Regardez la ligne dans un éditeur de texte et vérifiez qu’elle a été bien comprise.',
    pt: 'Veja a linha num editor de texto e confirme que foi bem interpretada.',
  },
  export: {
    en: 'The file may be incomplete or joined from several. Export it again and compare the number of people.',
    de: 'Die Datei ist vielleicht unvollständig oder aus mehreren zusammengesetzt. Exportieren Sie neu und vergleichen Sie die Personenzahl.',
    fr: 'Le fichier est peut-être incomplet ou assemblé de plusieurs. Exportez-le de nouveau et comparez le nombre de personnes.',
    pt: 'O ficheiro pode estar incompleto ou resultar da junção de vários. Exporte-o de novo e compare o número de pessoas.',
  },
  pack: {
    en: 'Pack the archive again, with every file inside its own folder.',
    de: 'Packen Sie das Archiv neu, sodass alle Dateien in seinem eigenen Ordner liegen.',
    fr: 'Refaites l’archive avec tous les fichiers dans son propre dossier.',
    pt: 'Crie de novo o arquivo, com todos os ficheiros dentro da sua própria pasta.',
  },
  profile: {
    en: 'The dialect profile asks for this. Your upload is unchanged; interpret.mapping turns it off.',
    de: 'Das Dialektprofil verlangt das. Ihre Datei bleibt unverändert; interpret.mapping schaltet es ab.',
    fr: 'Le profil de dialecte le demande. Votre fichier reste inchangé ; interpret.mapping le désactive.',
    pt: 'O perfil de dialeto assim o pede. O seu ficheiro não é alterado; interpret.mapping desativa-o.',
  },
} satisfies Record<string, Localized>;

type Entry = readonly [advice: keyof typeof ADVICE, en: string, de: string, fr: string, pt: string];

const NOTICES: Readonly<Record<NoticeCode, Entry>> = {
  'encoding-guessed': [
    'encoding',
    'Character set guessed',
    'Zeichensatz erraten',
    'Jeu de caractères deviné',
    'Codificação adivinhada',
  ],
  'encoding-misdeclared': [
    'encoding',
    'Character set wrongly declared',
    'Zeichensatz falsch angegeben',
    'Jeu de caractères mal déclaré',
    'Codificação mal declarada',
  ],
  'mixed-encodings': [
    'encoding',
    'Mixed character sets',
    'Gemischte Zeichensätze',
    'Jeux de caractères mélangés',
    'Codificações misturadas',
  ],
  'undecodable-bytes': [
    'encoding',
    'Bytes that are no character',
    'Bytes, die kein Zeichen ergeben',
    'Octets sans caractère',
    'Bytes que não formam um carácter',
  ],
  'split-character': [
    'mended',
    'Character split across lines',
    'Zeichen über zwei Zeilen geteilt',
    'Caractère coupé entre deux lignes',
    'Carácter dividido entre linhas',
  ],
  'control-character': [
    'look',
    'Control character',
    'Steuerzeichen',
    'Caractère de contrôle',
    'Carácter de controlo',
  ],
  'text-before-header': [
    'look',
    'Text before the header',
    'Text vor dem Kopf',
    'Texte avant l’en-tête',
    'Texto antes do cabeçalho',
  ],
  'text-after-trailer': [
    'look',
    'Text after the trailer',
    'Text nach der Schlusszeile',
    'Texte après la ligne de fin',
    'Texto depois da linha final',
  ],
  'missing-header': ['export', 'No header', 'Kopf fehlt', 'En-tête absent', 'Falta o cabeçalho'],
  'repeated-header': [
    'export',
    'Second header',
    'Zweiter Kopf',
    'Second en-tête',
    'Segundo cabeçalho',
  ],
  'missing-trailer': [
    'export',
    'No trailer',
    'Schlusszeile fehlt',
    'Ligne de fin absente',
    'Falta a linha final',
  ],
  'misplaced-trailer': [
    'export',
    'Trailer before the end',
    'Schlusszeile vor dem Ende',
    'Ligne de fin prématurée',
    'Linha final antes do fim',
  ],
  'line-without-level': [
    'look',
    'Line without level or tag',
    'Zeile ohne Ebene oder Kennzeichen',
    'Ligne sans niveau ou sans balise',
    'Linha sem nível ou etiqueta',
  ],
  'unreadable-record': [
    'look',
    'Unreadable start of a record',
    'Unlesbarer Anfang eines Datensatzes',
    'Début d’enregistrement illisible',
    'Início de registo ilegível',
  ],
  'level-jump': ['look', 'Level skipped', 'Ebene übersprungen', 'Niveau sauté', 'Nível saltado'],
  'misplaced-continuation': [
    'look',
    'CONC or CONT out of place',
    'CONC oder CONT an falscher Stelle',
    'CONC ou CONT mal placé',
    'CONC ou CONT fora do lugar',
  ],
  'lower-case-tag': [
    'mended',
    'Tag in lower case',
    'Kennzeichen in Kleinbuchstaben',
    'Balise en minuscules',
    'Etiqueta em minúsculas',
  ],
  'irregular-spacing': [
    'mended',
    'Irregular spacing',
    'Unregelmäßige Abstände',
    'Espacement irrégulier',
    'Espaçamento irregular',
  ],
  'blank-line': ['mended', 'Blank line', 'Leerzeile', 'Ligne vide', 'Linha em branco'],
  'unsafe-archive-path': [
    'pack',
    'Unsafe path in the archive',
    'Unsicherer Pfad im Archiv',
    'Chemin dangereux dans l’archive',
    'Caminho inseguro no arquivo',
  ],
  'nameless-skipped': [
    'profile',
    'People without a name left out',
    'Personen ohne Namen ausgelassen',
    'Personnes sans nom omises',
    'Pessoas sem nome omitidas',
  ],
  'comment-lifted': [
    'profile',
    'Comments moved up a level',
    'Kommentare eine Ebene höher gesetzt',
    'Commentaires remontés d’un niveau',
    'Comentários subidos um nível',
  ],
  'baptism-as-christening': [
    'profile',
    'BAPM read as CHR',
    'BAPM als CHR gelesen',
    'BAPM lu comme CHR',
    'BAPM lido como CHR',
  ],
  'place-shortened': [
    'profile',
    'Places shortened',
    'Orte gekürzt',
    'Lieux raccourcis',
    'Locais encurtados',
  ],
};

/** What the reader had to guess or repair, as rules, so that each kind can be switched and explained. */
export const READING_RULES: readonly Rule[] = (Object.keys(NOTICES) as NoticeCode[]).map((code) => {
  const [kind, en, de, fr, pt] = NOTICES[code];
  const advice = ADVICE[kind];
  return {
    code,
    severity: NOTICE_SEVERITIES[code],
    text: { en: [en, advice.en], de: [de, advice.de], fr: [fr, advice.fr], pt: [pt, advice.pt] },
    check: ({ tree }) =>
      tree.origin.notices
        .filter((notice) => notice.code === code)
        .map(({ line, message }) => ({ line, message, habit: '' })),
  };
});
