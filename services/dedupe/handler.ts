import { lambdaHandler } from '../../shared/adapters/aws/lambda.ts';
import * as stages from './stages.ts';

export const planDuplicates = lambdaHandler(stages.planDuplicates);
export const scoreDuplicates = lambdaHandler(stages.scoreDuplicates);
export const collectDuplicates = lambdaHandler(stages.collectDuplicates);
export const mergeDuplicates = lambdaHandler(stages.mergeDuplicates);
