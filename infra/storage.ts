import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import { AttributeType, BillingMode, Table, TableEncryption } from 'aws-cdk-lib/aws-dynamodb';
import { PolicyStatement, type PolicyStatementProps } from 'aws-cdk-lib/aws-iam';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import {
  BlockPublicAccess,
  Bucket,
  BucketEncryption,
  type CfnBucket,
  HttpMethods,
} from 'aws-cdk-lib/aws-s3';
import { Construct } from 'constructs';
import type { Area } from '../shared/jobs/paths.ts';
import { acknowledge, acknowledgeWildcard } from './acknowledge.ts';

type Folder = Area | 'inbox';

export interface BucketAccess {
  readonly reads: readonly Folder[];
  readonly writes: readonly Folder[];
  readonly deletes?: readonly Folder[];
}

type TableAction = 'GetItem' | 'Query' | 'PutItem' | 'UpdateItem' | 'BatchWriteItem';

/** What outlives the stack: the artifacts and the table. */
export class Storage extends Construct {
  readonly bucket: Bucket;
  readonly table: Table;

  constructor(scope: Construct, id: string) {
    super(scope, id);
    // Not versioned: what is deleted must be gone.
    this.bucket = new Bucket(this, 'Artifacts', {
      blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
      encryption: BucketEncryption.S3_MANAGED,
      enforceSSL: true,
      minimumTLSVersion: 1.2,
      removalPolicy: RemovalPolicy.RETAIN,
      lifecycleRules: [{ abortIncompleteMultipartUploadAfter: Duration.days(2) }],
      // A signed address is its own permission, so any portal's pages may use one.
      cors: [
        {
          allowedOrigins: ['*'],
          allowedMethods: [HttpMethods.GET, HttpMethods.PUT, HttpMethods.POST],
          allowedHeaders: ['*'],
          exposedHeaders: ['ETag'],
        },
      ],
    });
    // Set on the resource, since `eventBridgeEnabled` deploys a custom resource to do the same.
    (this.bucket.node.defaultChild as CfnBucket).notificationConfiguration = {
      eventBridgeConfiguration: { eventBridgeEnabled: true },
    };
    acknowledge(this.bucket, {
      S1: 'Access logs would record the names of media files, which often name people.',
    });

    this.table = new Table(this, 'Table', {
      partitionKey: { name: 'pk', type: AttributeType.STRING },
      sortKey: { name: 'sk', type: AttributeType.STRING },
      billingMode: BillingMode.PAY_PER_REQUEST,
      encryption: TableEncryption.AWS_MANAGED,
      pointInTimeRecoverySpecification: { pointInTimeRecoveryEnabled: true },
      deletionProtection: true,
      removalPolicy: RemovalPolicy.RETAIN,
    });
  }

  grantFolders(lambda: IFunction, { reads, writes, deletes = [] }: BucketAccess): void {
    const objectsIn = (folders: readonly Folder[]): string[] =>
      folders.map((folder) => this.bucket.arnForObjects(`${folder}/*`));
    const listed = [...new Set([...reads, ...deletes])].map((folder) => `${folder}/*`);

    allow(lambda, { actions: ['s3:GetObject'], resources: objectsIn(reads) });
    allow(lambda, {
      actions: ['s3:PutObject', 's3:AbortMultipartUpload'],
      resources: objectsIn(writes),
    });
    allow(lambda, { actions: ['s3:DeleteObject'], resources: objectsIn(deletes) });
    allow(lambda, {
      actions: ['s3:ListBucket'],
      resources: listed.length > 0 ? [this.bucket.bucketArn] : [],
      conditions: { StringLike: { 's3:prefix': listed } },
    });

    for (const arn of objectsIn([...new Set([...reads, ...writes, ...deletes])])) {
      acknowledgeWildcard(lambda.role!, arn, 'The function serves every job, in this one area.');
    }
  }

  /** @param partitions Patterns of the partition keys that may be reached. By default, all. */
  grantItems(
    lambda: IFunction,
    actions: readonly TableAction[],
    partitions?: readonly string[],
  ): void {
    allow(lambda, {
      actions: actions.map((action) => `dynamodb:${action}`),
      resources: [this.table.tableArn],
      conditions: partitions && {
        'ForAllValues:StringLike': { 'dynamodb:LeadingKeys': partitions },
      },
    });
  }
}

function allow(lambda: IFunction, statement: PolicyStatementProps & { resources: string[] }): void {
  if (statement.resources.length > 0) lambda.addToRolePolicy(new PolicyStatement(statement));
}
