import { lambdaHandler } from '../../shared/adapters/aws/lambda.ts';
import * as stages from './stages.ts';

export const planReports = lambdaHandler(stages.planReports);
export const renderPrivate = lambdaHandler(stages.renderPrivate);
export const renderPublic = lambdaHandler(stages.renderPublic);
export const renderStartPage = lambdaHandler(stages.renderStartPage);
export const renderOwnerReport = lambdaHandler(stages.renderOwnerReport);
