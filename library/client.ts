export {
  type ClientSettings,
  GedflowClient,
  type Submission,
  type SubmitOptions,
} from '../shared/api/client.ts';
export { ApiError } from '../shared/api/common.ts';
export type { JobDetails, JobStatus, ResultMessage } from '../shared/api/jobs.ts';
