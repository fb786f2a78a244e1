import type { Table } from '../ports/table.ts';
import { Agenda } from './agenda.ts';
import { Collections } from './collections.ts';
import { Credentials } from './credentials.ts';
import { DecisionSets } from './decision-sets.ts';
import { Jobs } from './jobs.ts';
import { Progress } from './progress.ts';

/** Everything that the table holds. */
export interface Records {
  readonly agenda: Agenda;
  readonly collections: Collections;
  readonly credentials: Credentials;
  readonly decisionSets: DecisionSets;
  readonly jobs: Jobs;
  readonly progress: Progress;
}

export function recordsIn(table: Table): Records {
  return {
    agenda: new Agenda(table),
    collections: new Collections(table),
    credentials: new Credentials(table),
    decisionSets: new DecisionSets(table),
    jobs: new Jobs(table),
    progress: new Progress(table),
  };
}
