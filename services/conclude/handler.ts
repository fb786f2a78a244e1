import { lambdaHandler } from '../../shared/adapters/aws/lambda.ts';
import * as stages from './stages.ts';

export const finish = lambdaHandler(stages.finish);
export const fail = lambdaHandler(stages.fail);
