import type { FinishedParts, Upload } from '../api/jobs.ts';

export interface UploadRequest {
  readonly key: string;
  /** The exact size, if the client told it. Only then can the upload come in parts. */
  readonly size?: number;
  readonly maxBytes: number;
  readonly validSeconds: number;
  /** Where clients reach this service. */
  readonly origin: string;
}

export interface DownloadRequest {
  readonly key: string;
  readonly fileName: string;
  readonly validSeconds: number;
  readonly origin: string;
}

/** Signed addresses through which clients reach storage directly, past the API's size limits. */
export interface Transfers {
  offerUpload(request: UploadRequest): Promise<Upload>;
  /** Joins the parts of an upload. Throws an `ApiError` if they are not all there. */
  completeUpload(key: string, parts: FinishedParts): Promise<void>;
  /** The address answers with an attachment, which no browser runs. */
  downloadUrl(request: DownloadRequest): Promise<string>;
}
