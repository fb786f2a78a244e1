import { lambdaHandler, withheldMessage } from '../../shared/adapters/aws/lambda.ts';
import * as stages from './stages.ts';

export const finish = lambdaHandler(stages.finish);

export const fail = lambdaHandler({
  name: 'fail',
  async run(event, ports) {
    const { job, error } = stages.FailureEvent.parse(event);
    const Cause = (await withheldMessage(job.id, error.Error)) ?? error.Cause;
    return stages.fail.run({ job, error: { ...error, Cause } }, ports);
  },
});
