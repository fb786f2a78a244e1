import { DecisionSection } from '../../shared/decisions/decisions.ts';
import { useJob, useResult } from '../jobs/open-job.ts';
import { isSame } from '../options/document.ts';

/** Whether some sections of the decisions have changed since the job ran; nothing until that is known. */
export function usePending(
  sections: readonly DecisionSection[] = DecisionSection.options,
): boolean | undefined {
  const { decisions, details } = useJob();
  const { value: applied, error } = useResult('decisions');
  // An owner's link may not read what a job took from a named set, so it goes by the times.
  if (error !== undefined) {
    return decisions.entries.value.some(
      ({ section, savedAt }) => sections.includes(section) && savedAt > details.createdAt,
    );
  }
  const current = decisions.document.value;
  return applied && sections.some((section) => !isSame(applied[section], current[section]));
}
