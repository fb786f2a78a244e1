// Importing one of Node's modules loads every part that it could offer. This does not.
const { isAscii } = process.getBuiltinModule('node:buffer');
const fs = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const path = process.getBuiltinModule('node:path');
const { Script } = process.getBuiltinModule('node:vm');

/**
 * A script that runs from the code that V8 compiled in an earlier process, which is most of
 * the time that a short command takes. The cache holds no data. Without one, or with one that V8
 * refuses, the file is compiled as usual.
 */
export class CachedScript<Exports> {
  readonly exports: Exports;
  private readonly script: InstanceType<typeof Script>;

  /**
   * @param file A function of `module`, `require` and `__filename`.
   * @param cacheFile Must change with the file's content, of which V8 checks only the length.
   */
  constructor(
    file: string,
    private readonly cacheFile: string,
  ) {
    const bytes = fs.readFileSync(file);
    const source = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
    // The cache is packed with this name in it. A copy, since V8 would store the path behind a slice.
    const filename = Buffer.from(path.basename(file)).toString();
    this.script = new Script(source, { filename, cachedData: readIfPossible(cacheFile) });
    const module = { exports: {} };
    const run = this.script.runInThisContext() as (...scope: unknown[]) => void;
    run(module, createRequire(file), file);
    this.exports = module.exports as Exports;
  }

  /** Stores the functions that have run so far, unless there is a cache or no place for one. */
  keep(): void {
    if (this.script.cachedDataRejected === false) return;
    const draft = `${this.cacheFile}.${process.pid}`;
    try {
      fs.mkdirSync(path.dirname(draft), { recursive: true });
      fs.accessSync(path.dirname(draft), fs.constants.W_OK);
      // V8 trusts what it is given, so not even a power cut may leave a part of it.
      fs.writeFileSync(draft, this.script.createCachedData(), { flush: true });
      fs.renameSync(draft, this.cacheFile);
    } catch {
      fs.rm(draft, () => undefined);
    }
  }
}

function readIfPossible(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}
