import { Stack, Validations } from 'aws-cdk-lib';
import type { IConstruct } from 'constructs';

/** Records why cdk-nag's rules of these ids do not apply to a construct. */
export function acknowledge(
  construct: IConstruct,
  reasons: Readonly<Record<string, string>>,
): void {
  for (const [rule, reason] of Object.entries(reasons)) {
    Validations.of(construct).acknowledge({ id: `AwsSolutions-${rule}`, reason });
  }
}

/** Records why a construct's policy names one resource with a wildcard. */
export function acknowledgeWildcard(construct: IConstruct, arn: string, reason: string): void {
  const resolved = Stack.of(construct).resolve(arn) as Reference;
  acknowledge(construct, { [`IAM5[Resource::${spelled(resolved)}]`]: reason });
}

type Reference =
  | string
  | { Ref: string }
  | { 'Fn::Sub': string }
  | { 'Fn::GetAtt': string[] }
  | { 'Fn::Join': [string, Reference[]] };

/** As cdk-nag's findings spell a reference. */
function spelled(reference: Reference): string {
  if (typeof reference === 'string') return reference;
  if ('Ref' in reference) return `<${reference.Ref}>`;
  if ('Fn::Sub' in reference) return reference['Fn::Sub'].replace(/\$\{(.*?)\}/g, '<$1>');
  if ('Fn::GetAtt' in reference) return `<${reference['Fn::GetAtt'].join('.')}>`;
  const [separator, parts] = reference['Fn::Join'];
  return parts.map(spelled).join(separator);
}
