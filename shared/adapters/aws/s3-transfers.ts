import {
  CompleteMultipartUploadCommand,
  CreateMultipartUploadCommand,
  GetObjectCommand,
  type S3Client,
  UploadPartCommand,
} from '@aws-sdk/client-s3';
import { createPresignedPost } from '@aws-sdk/s3-presigned-post';
import { getSignedUrl } from '@aws-sdk/s3-request-presigner';
import type { FinishedParts, Upload } from '../../api/jobs.ts';
import { incompleteUpload, PART_BYTES, partSizesOf } from '../../api/upload.ts';
import { errorNameOf } from '../../errors.ts';
import type { DownloadRequest, Transfers, UploadRequest } from '../../ports/transfers.ts';
import { ATTACHMENT_TYPE, attachmentNamed } from '../attachment.ts';

const BAD_PARTS = ['NoSuchUpload', 'InvalidPart', 'InvalidPartOrder', 'EntityTooSmall'];

export class S3Transfers implements Transfers {
  constructor(
    private readonly client: S3Client,
    private readonly bucket: string,
  ) {}

  /** S3 itself enforces the size: a form by its policy, a part by its signed length. */
  async offerUpload({ key, size, maxBytes, validSeconds }: UploadRequest): Promise<Upload> {
    const object = { Bucket: this.bucket, Key: key };
    if (size === undefined || size <= PART_BYTES) {
      // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- the signer names the client of its own SDK release
      const form = await createPresignedPost(this.client, {
        ...object,
        Conditions: [['content-length-range', 0, size ?? maxBytes]],
        Expires: validSeconds,
      });
      return { method: 'POST', ...form };
    }

    const { UploadId = '' } = await this.client.send(new CreateMultipartUploadCommand(object));
    const urls = partSizesOf(size).map((ContentLength, index) =>
      getSignedUrl(
        this.client,
        new UploadPartCommand({ ...object, UploadId, PartNumber: index + 1, ContentLength }),
        {
          expiresIn: validSeconds,
        },
      ),
    );
    return {
      method: 'PARTS',
      uploadId: UploadId,
      partSize: PART_BYTES,
      urls: await Promise.all(urls),
    };
  }

  async completeUpload(key: string, { uploadId, etags }: FinishedParts): Promise<void> {
    const Parts = etags.map((ETag, index) => ({ ETag, PartNumber: index + 1 }));
    try {
      await this.client.send(
        new CompleteMultipartUploadCommand({
          Bucket: this.bucket,
          Key: key,
          UploadId: uploadId,
          MultipartUpload: { Parts },
        }),
      );
    } catch (error) {
      throw BAD_PARTS.includes(errorNameOf(error)) ? incompleteUpload() : error;
    }
  }

  async downloadUrl({ key, fileName, validSeconds }: DownloadRequest): Promise<string> {
    const command = new GetObjectCommand({
      Bucket: this.bucket,
      Key: key,
      ResponseContentType: ATTACHMENT_TYPE,
      ResponseContentDisposition: attachmentNamed(fileName),
      ResponseCacheControl: 'no-store',
    });
    return getSignedUrl(this.client, command, { expiresIn: validSeconds });
  }
}
