/*
 * The build puts this module in place of what aws-local-stepfunctions imports to validate a
 * definition and to call Lambda. The embedded runtime does neither, and so cannot reach AWS.
 */
function refuse(): never {
  throw new Error('The embedded runtime runs every task locally.');
}

export {
  refuse as default,
  refuse as fromCognitoIdentityPool,
  refuse as InvokeCommand,
  refuse as LambdaClient,
};
