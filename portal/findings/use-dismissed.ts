import { useMemo } from 'preact/hooks';
import { NotAnError } from '../../shared/decisions/findings.ts';
import { useJob } from '../jobs/open-job.ts';

/** The id of each "not an error" decision, by the fingerprint of its finding. */
export function useDismissed(): ReadonlyMap<string, string> {
  const entries = useJob().decisions.entries.value;
  return useMemo(() => {
    const own = entries.filter(({ section }) => section === 'notErrors');
    return new Map(own.map(({ id, decision }) => [NotAnError.parse(decision).fingerprint, id]));
  }, [entries]);
}
