import { RemovalPolicy } from 'aws-cdk-lib';
import { AttributeType, BillingMode, Table } from 'aws-cdk-lib/aws-dynamodb';
import { type IGrantable, Grant } from 'aws-cdk-lib/aws-iam';
import { BlockPublicAccess, Bucket, BucketEncryption } from 'aws-cdk-lib/aws-s3';
import { Construct } from 'constructs';
import type { Access } from '../shared/jobs/job-artifacts.ts';
import type { Area } from '../shared/jobs/paths.ts';

/** What outlives the stack: the artifacts and the job table. */
export class Storage extends Construct {
  readonly bucket: Bucket;
  readonly table: Table;

  constructor(scope: Construct, id: string) {
    super(scope, id);
    this.bucket = new Bucket(this, 'Artifacts', {
      blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
      encryption: BucketEncryption.S3_MANAGED,
      enforceSSL: true,
      eventBridgeEnabled: true,
      removalPolicy: RemovalPolicy.RETAIN,
    });
    this.table = new Table(this, 'Table', {
      partitionKey: { name: 'pk', type: AttributeType.STRING },
      sortKey: { name: 'sk', type: AttributeType.STRING },
      billingMode: BillingMode.PAY_PER_REQUEST,
      pointInTimeRecoverySpecification: { pointInTimeRecoveryEnabled: true },
      removalPolicy: RemovalPolicy.RETAIN,
    });
  }

  grantAreas(grantee: IGrantable, { reads, writes }: Access): void {
    const grant = (action: string, resourceArns: string[]): void => {
      if (resourceArns.length > 0)
        Grant.addToPrincipal({ grantee, actions: [action], resourceArns });
    };
    const objectsIn = (areas: readonly Area[]): string[] =>
      areas.map((area) => this.bucket.arnForObjects(`${area}/*`));

    grant('s3:GetObject', objectsIn(reads));
    grant('s3:PutObject', objectsIn(writes));
    // Without this right S3 answers 403 for a missing object, not 404.
    grant('s3:ListBucket', reads.length > 0 ? [this.bucket.bucketArn] : []);
  }
}
