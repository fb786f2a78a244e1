import { lambdaHandler } from '../../shared/adapters/aws/lambda.ts';
import * as stages from './stages.ts';

export const reuse = lambdaHandler(stages.reuse);
