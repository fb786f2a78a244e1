import type { Person } from '../../../shared/people/person.ts';
import type { ProtectedPerson, ProtectionReason } from '../../../shared/results/protection.ts';

export type Milestone = 'birth' | 'marriage' | 'death';

export type ReleaseReason =
  | 'unprotected'
  | 'dead'
  | 'born-long-ago'
  | 'no-recent-date'
  | 'old-child'
  | 'free-partner'
  | 'old-parents'
  | 'no-parents'
  | 'consent';

interface Grounds {
  /** The relative who decided it. */
  readonly via?: Person;
  /** Of a person who is protected event by event: the events that are not. */
  readonly openMilestones?: readonly Milestone[];
}

export type Ruling = Grounds &
  (
    | { readonly protects: true; readonly reason: ProtectionReason }
    | { readonly protects: false; readonly reason: ReleaseReason }
  );

export type Outcome = ProtectedPerson['outcome'] | 'published';

/** Why a person is protected or free, and what follows from that. */
export interface Verdict {
  readonly ruling: Ruling;
  readonly outcome: Outcome;
  readonly isDead: boolean;
  readonly byConsent: boolean;
}

/** By person index. */
export type Verdicts = readonly Verdict[];

export function protect(reason: ProtectionReason, via?: Person): Ruling {
  return { protects: true, reason, via };
}

export function release(reason: ReleaseReason, via?: Person): Ruling {
  return { protects: false, reason, via };
}
