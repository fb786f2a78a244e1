/** Artifacts hold what users uploaded, so a browser must save them and never render them. */
export const ATTACHMENT_TYPE = 'application/octet-stream';

/** A `Content-Disposition` after RFC 6266, for any file name. */
export function attachmentNamed(fileName: string): string {
  const plain = fileName.replace(/[^\w. -]/g, '_');
  const encoded = [...Buffer.from(fileName)].map((byte) => {
    const character = String.fromCharCode(byte);
    return /[\w.-]/.test(character) ? character : `%${byte.toString(16).padStart(2, '0')}`;
  });
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded.join('')}`;
}
