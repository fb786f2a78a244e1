import { EXPLORE_CALLS } from '../explore/calls.ts';
import { REVIEW_CALLS } from '../review/calls.ts';

/** Everything that the page can ask of the tree worker. A new call needs only an entry here. */
export const CALLS = { ...EXPLORE_CALLS, ...REVIEW_CALLS };

type Calls = typeof CALLS;

export type CallName = keyof Calls;

export type InputOf<Name extends CallName> = Parameters<Calls[Name]>[1];

export type ResultOf<Name extends CallName> = Awaited<ReturnType<Calls[Name]>>;
