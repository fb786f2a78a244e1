import { isRemoteFile, mediaPathResolver } from '../../../../shared/archive/media-path.ts';
import { groupBy } from '../../../../shared/group-by.ts';
import type { NodeRef } from '../../../../shared/tree/tree.ts';
import type { RuleContext } from '../../context.ts';
import { list } from '../../limit.ts';
import { defineRule } from '../../rule.ts';

interface MediaFile {
  readonly node: NodeRef;
  /** The OBJE line or record that holds it. */
  readonly item: NodeRef;
  readonly path: string;
}

function mediaFiles({ tree }: RuleContext): MediaFile[] {
  return tree.nodesTagged('FILE').flatMap((node) => {
    const item = tree.parent(node);
    const path = tree.value(node).trim();
    return item !== undefined && tree.tag(item) === 'OBJE' && path !== ''
      ? { node, item, path }
      : [];
  });
}

const missingMediaFile = defineRule({
  code: 'missing-media-file',
  severity: 'warning',
  text: {
    en: [
      'Media file that is not in the upload',
      'Pack the file into the archive with the GEDCOM, or correct its path.',
    ],
    de: [
      'Mediendatei fehlt im Upload',
      'Packen Sie die Datei mit der GEDCOM-Datei ins Archiv oder berichtigen Sie ihren Pfad.',
    ],
    fr: [
      'Fichier média absent de l’envoi',
      'Mettez le fichier dans l’archive avec le GEDCOM, ou corrigez son chemin.',
    ],
    pt: [
      'Ficheiro multimédia que não está no envio',
      'Inclua o ficheiro no arquivo com o GEDCOM ou corrija o caminho.',
    ],
  },
  *check(context) {
    const uploaded = context.tree.origin.mediaFiles;
    const resolve = mediaPathResolver(uploaded);
    for (const { node, path } of context.view(mediaFiles)) {
      if (isRemoteFile(path) || resolve(path) !== undefined) continue;
      // A GEDCOM that comes alone cannot have its media with it.
      yield { at: node, habit: '', atMost: uploaded === undefined ? 'info' : undefined };
    }
  },
});

const mediaPathInArchive = defineRule({
  code: 'media-path-in-archive',
  severity: 'info',
  text: {
    en: [
      'Media file of an archive named with a folder',
      'The standard allows folders, but some programs look only beside the GEDCOM file.',
    ],
    de: [
      'Mediendatei eines Archivs mit Ordnerangabe',
      'Der Standard erlaubt Ordner, doch manche Programme suchen nur neben der GEDCOM-Datei.',
    ],
    fr: [
      'Fichier média d’une archive désigné avec un dossier',
      'La norme permet les dossiers, mais certains logiciels ne cherchent qu’à côté du fichier GEDCOM.',
    ],
    pt: [
      'Ficheiro multimédia de um arquivo indicado com uma pasta',
      'A norma permite pastas, mas alguns programas só procuram ao lado do ficheiro GEDCOM.',
    ],
  },
  *check(context) {
    if (context.tree.origin.mediaFiles === undefined) return;
    for (const { node, path } of context.view(mediaFiles)) {
      if (!isRemoteFile(path) && /[\\/]/.test(path)) yield { at: node };
    }
  },
});

const TRAITS = ['absolute-path', 'remote', 'repeated', 'inline', 'several-files'] as const;

const mediaCleanUp = defineRule({
  code: 'media-clean-up',
  severity: 'info',
  optional: true,
  limits: {
    traits: list(
      TRAITS.join(' '),
      'The traits to report. A remote address is never fetched.',
      TRAITS,
    ),
  },
  text: {
    en: [
      'Media that could be tidied',
      'Media travel best as shared records, each with one local file under a relative path.',
    ],
    de: [
      'Medium, das sich aufräumen ließe',
      'Am besten übertragbar sind Mediendatensätze mit je einer lokalen Datei unter relativem Pfad.',
    ],
    fr: [
      'Média qui pourrait être rangé',
      'Les médias se transmettent mieux en enregistrements partagés, chacun avec un fichier local et un chemin relatif.',
    ],
    pt: [
      'Multimédia que podia ser arrumado',
      'O multimédia transfere-se melhor em registos partilhados, cada um com um ficheiro local e um caminho relativo.',
    ],
  },
  *check(context, { traits }) {
    const files = context.view(mediaFiles);
    const byPath = groupBy(files, ({ path }) => path);
    const byItem = groupBy(files, ({ item }) => item);
    const has: Record<(typeof TRAITS)[number], (file: MediaFile) => boolean> = {
      'absolute-path': ({ path }) => /^([\\/~]|[a-z]:|file:)/i.test(path),
      remote: ({ path }) => isRemoteFile(path),
      repeated: (file) => byPath.get(file.path)![0] !== file,
      inline: ({ item }) => context.tree.parent(item) !== undefined,
      'several-files': (file) => byItem.get(file.item)![0] !== file,
    };
    for (const trait of TRAITS.filter((name) => traits.includes(name))) {
      for (const { node } of files.filter(has[trait]))
        yield { at: node, note: trait, habit: trait };
    }
  },
});

export const MEDIA_RULES = [missingMediaFile, mediaPathInArchive, mediaCleanUp];
