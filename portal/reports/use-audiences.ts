import { useResult } from '../jobs/open-job.ts';
import { valueAt } from '../options/document.ts';
import { text } from './text.ts';

type Audiences = Record<'public' | 'private', { label: string; tone: 'success' | 'warning' }>;

/** What a job's results are called. Where its options protect nobody, none is safe to publish. */
export function useAudiences(): Audiences {
  const isUnprotected = valueAt(useResult('options').value, ['privacy', 'method']) === 'none';
  return {
    public: isUnprotected
      ? { label: text.unprotected, tone: 'warning' }
      : { label: text.public, tone: 'success' },
    private: { label: text.private, tone: 'warning' },
  };
}
