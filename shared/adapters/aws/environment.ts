/** The variables through which the stack tells its functions where things are. */
export const ENVIRONMENT = {
  bucket: 'GEDFLOW_BUCKET',
  table: 'GEDFLOW_TABLE',
  resultsQueue: 'GEDFLOW_RESULTS_QUEUE',
  stateMachine: 'GEDFLOW_STATE_MACHINE',
} as const;

export function setting(name: keyof typeof ENVIRONMENT): string {
  const value = process.env[ENVIRONMENT[name]];
  if (value === undefined) throw new Error(`${ENVIRONMENT[name]} is not set.`);
  return value;
}
