import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { ReportFile } from '../../services/render/report.ts';
import { undefinedIfMissing } from '../../shared/adapters/embedded/folder-store.ts';
import { isSafePath } from '../../shared/jobs/paths.ts';
import { explainFileError, writeOutputFile } from '../io/files.ts';
import { OutputFolder } from '../io/output-folder.ts';

/** Lists what gedflow wrote here, a path to a line. */
const MANIFEST = '.gedflow-files';

/**
 * The folder of one report. Files wait in a draft until all is well. Then they replace those of
 * the last run, so that no page of a private report lingers beside a public one.
 */
export class ReportFolder {
  private readonly paths: string[] = [];

  private constructor(
    private readonly folder: OutputFolder,
    private readonly draft: string,
  ) {}

  static async open(path: string): Promise<ReportFolder> {
    const folder = new OutputFolder(path);
    return new ReportFolder(folder, await folder.makeScratch());
  }

  get drafted(): { name: string; read(): Promise<Uint8Array> }[] {
    return this.paths.map((name) => ({ name, read: () => readFile(join(this.draft, name)) }));
  }

  readonly write = async ({ path, content }: ReportFile): Promise<void> => {
    if (!isSafePath(path)) throw new Error(`The file ${path} would leave the report's folder.`);
    const target = join(this.draft, path);
    await mkdir(dirname(target), { recursive: true });
    await writeFile(target, content).catch(explainFileError('write', this.folder.path));
    this.paths.push(path);
  };

  /** @param keepsEarlier Leaves the files of the last run that this one has not written again. */
  async publish(keepsEarlier: boolean): Promise<void> {
    const manifest = join(this.folder.path, MANIFEST);
    const listed = await readFile(manifest, 'utf8').catch(undefinedIfMissing);
    const earlier = listed?.split('\n').filter(isSafePath) ?? [];
    this.folder.refuseInputsAmong(earlier);
    await this.folder.checkRoomFor(this.paths, new Set(earlier));

    if (!keepsEarlier) await this.folder.remove(earlier);
    const all = new Set([...(keepsEarlier ? earlier : []), ...this.paths]);
    await writeOutputFile(manifest, [...all].join('\n'));
    await this.folder.moveIn(this.paths, (path) => join(this.draft, path));
  }
}
