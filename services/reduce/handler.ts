import { lambdaHandler } from '../../shared/adapters/aws/lambda.ts';
import * as stages from './stages.ts';

export const reduce = lambdaHandler(stages.reduce);
export const audit = lambdaHandler(stages.audit);
