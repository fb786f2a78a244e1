import { PassThrough, Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { COMPRESSED } from '../../shared/archive/zip-writer.ts';
import type { JobArtifacts } from '../../shared/jobs/job-artifacts.ts';
import type { ArtifactPath } from '../../shared/jobs/paths.ts';

/** Streams the public results as a zip file, holding one of them in memory at a time. */
export function zipOf(
  paths: readonly ArtifactPath[],
  artifacts: JobArtifacts,
  today: string,
): AsyncIterable<Uint8Array> {
  const zip = new ZipFile();
  const output = zip.outputStream.pipe(new PassThrough());
  zip.on('error', (error: Error) => output.destroy(error));

  // Zip times are local, and the job's own day makes a retry give the same bytes.
  const options = { mtime: new Date(`${today}T12:00:00`), forceDosTimestamp: true };
  for (const path of paths) {
    const compressionLevel = COMPRESSED.test(path) ? 0 : 3;
    zip.addReadStreamLazy(
      path.slice('public/'.length),
      { ...options, compressionLevel },
      (give) => {
        artifacts.read(path).then(
          (bytes) => give(null, Readable.from([bytes])),
          (error: unknown) => zip.emit('error', error),
        );
      },
    );
  }
  zip.end();
  return output;
}
