import { join } from 'node:path';
import { Duration, Fn, RemovalPolicy, Stack } from 'aws-cdk-lib';
import type { HttpApi } from 'aws-cdk-lib/aws-apigatewayv2';
import type { ICertificate } from 'aws-cdk-lib/aws-certificatemanager';
import * as cloudfront from 'aws-cdk-lib/aws-cloudfront';
import { HttpOrigin, S3BucketOrigin } from 'aws-cdk-lib/aws-cloudfront-origins';
import { BlockPublicAccess, Bucket, BucketEncryption } from 'aws-cdk-lib/aws-s3';
import { Asset } from 'aws-cdk-lib/aws-s3-assets';
import { BucketDeployment, CacheControl, Source } from 'aws-cdk-lib/aws-s3-deployment';
import { Construct } from 'constructs';
import { portalPolicy } from '../shared/api/browser-policy.ts';
import { acknowledge, acknowledgeWildcard } from './acknowledge.ts';
import { type Deployment, roleWithLog } from './service-function.ts';

export interface CustomDomain {
  readonly name: string;
  /** CloudFront takes certificates from us-east-1 only. */
  readonly certificate: ICertificate;
}

export interface PortalProps {
  readonly api: HttpApi;
  readonly domain?: CustomDomain;
}

/** API Gateway must be called by its own name, and the API needs the portal's for its links. */
const PASS_HOST = `function handler(event) {
  event.request.headers['x-forwarded-host'] = { value: event.request.headers.host.value };
  return event.request;
}`;

/** CloudFront, with the portal's files and the API on one origin. Users' files never pass it. */
export class Portal extends Construct {
  readonly url: string;

  constructor(
    scope: Construct,
    id: string,
    private readonly deployment: Deployment,
    { api, domain }: PortalProps,
  ) {
    super(scope, id);
    const toApi = this.apiBehaviour(api);
    const distribution = new cloudfront.Distribution(this, 'Distribution', {
      defaultRootObject: 'index.html',
      defaultBehavior: {
        origin: S3BucketOrigin.withOriginAccessControl(this.addFiles()),
        viewerProtocolPolicy: cloudfront.ViewerProtocolPolicy.REDIRECT_TO_HTTPS,
        responseHeadersPolicy: this.portalHeaders(),
      },
      additionalBehaviors: { '/v1/*': toApi, '/openapi.json': toApi, '/health': toApi },
      ...(domain && {
        domainNames: [domain.name],
        certificate: domain.certificate,
        minimumProtocolVersion: cloudfront.SecurityPolicyProtocol.TLS_V1_2_2021,
      }),
    });
    this.url = `https://${domain?.name ?? distribution.distributionDomainName}`;

    acknowledge(distribution, {
      CFR1: 'Families live in every country.',
      CFR2: 'The API limits rates itself. A web ACL costs a monthly fee, so it is left to the operator.',
      CFR3: "Access logs would record visitors' addresses and the names of their files.",
      ...(!domain && {
        CFR4: "CloudFront's own certificate allows no TLS policy. The domain prop sets one.",
      }),
    });
  }

  private addFiles(): Bucket {
    const bucket = new Bucket(this, 'Files', {
      blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
      encryption: BucketEncryption.S3_MANAGED,
      enforceSSL: true,
      removalPolicy: RemovalPolicy.DESTROY,
    });
    acknowledge(bucket, { S1: "It holds only the portal's code." });

    const uploader = roleWithLog(this, 'Uploader', this.deployment);
    const files = new BucketDeployment(this, 'Deployment', {
      ...uploader,
      sources: [Source.asset(join(this.deployment.built, 'portal'))],
      destinationBucket: bucket,
      cacheControl: [CacheControl.noCache()],
      // A page that is open during a deployment still needs the parts of its own version.
      prune: false,
      retainOnDelete: false,
    });

    const reason = "CDK's own function for copying the portal's files asks for this.";
    for (const action of ['GetObject*', 'GetBucket*', 'List*', 'DeleteObject*', 'Abort*']) {
      acknowledge(uploader.role, { [`IAM5[Action::s3:${action}]`]: reason });
    }
    acknowledgeWildcard(uploader.role, bucket.arnForObjects('*'), reason);
    for (const asset of files.node.children.filter((child) => child instanceof Asset)) {
      acknowledgeWildcard(uploader.role, asset.bucket.arnForObjects('*'), reason);
    }
    // CDK puts that function at the top of the stack.
    const copiers = Stack.of(this).node.children.filter(({ node }) =>
      node.id.startsWith('Custom::CDKBucketDeployment'),
    );
    for (const copier of copiers) acknowledge(copier, { L1: 'CDK chooses its runtime.' });
    return bucket;
  }

  private portalHeaders(): cloudfront.ResponseHeadersPolicy {
    const storage = `https://${this.deployment.storage.bucket.bucketRegionalDomainName}`;
    return new cloudfront.ResponseHeadersPolicy(this, 'Headers', {
      securityHeadersBehavior: {
        contentSecurityPolicy: { contentSecurityPolicy: portalPolicy([storage]), override: true },
        contentTypeOptions: { override: true },
        referrerPolicy: {
          referrerPolicy: cloudfront.HeadersReferrerPolicy.NO_REFERRER,
          override: true,
        },
        strictTransportSecurity: { accessControlMaxAge: Duration.days(365), override: true },
      },
    });
  }

  private apiBehaviour(api: HttpApi): cloudfront.BehaviorOptions {
    const passHost = new cloudfront.Function(this, 'PassHost', {
      code: cloudfront.FunctionCode.fromInline(PASS_HOST),
      runtime: cloudfront.FunctionRuntime.JS_2_0,
    });
    return {
      origin: new HttpOrigin(Fn.parseDomainName(api.apiEndpoint)),
      viewerProtocolPolicy: cloudfront.ViewerProtocolPolicy.HTTPS_ONLY,
      allowedMethods: cloudfront.AllowedMethods.ALLOW_ALL,
      cachePolicy: cloudfront.CachePolicy.CACHING_DISABLED,
      originRequestPolicy: cloudfront.OriginRequestPolicy.ALL_VIEWER_EXCEPT_HOST_HEADER,
      functionAssociations: [
        { eventType: cloudfront.FunctionEventType.VIEWER_REQUEST, function: passHost },
      ],
    };
  }
}
