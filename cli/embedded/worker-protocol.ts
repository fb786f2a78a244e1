import { errorNameOf, messageOf } from '../../shared/errors.ts';
import type { FunctionName, StageName } from '../../shared/jobs/functions.ts';
import type { StageState } from '../../shared/ports/stage-ports.ts';

/** An error's name decides what the state machine does, and a thread's boundary would lose it. */
export interface Fault {
  readonly name: string;
  readonly message: string;
  readonly stack?: string;
}

export type LedgerCall =
  | {
      readonly method: 'progress';
      readonly jobId: string;
      readonly stage: StageName;
      readonly state: StageState;
    }
  | { readonly method: 'end'; readonly jobId: string };

export type ToWorker =
  | {
      readonly type: 'run';
      readonly name: FunctionName;
      readonly event: unknown;
      readonly storeRoot: string;
    }
  | { readonly type: 'recorded'; readonly call: number; readonly fault?: Fault };

export type FromWorker =
  | { readonly type: 'record'; readonly call: number; readonly entry: LedgerCall }
  | { readonly type: 'returned'; readonly result: object; readonly heldBytes: number }
  | { readonly type: 'threw'; readonly fault: Fault };

export function faultOf(error: unknown): Fault {
  return {
    name: errorNameOf(error),
    message: messageOf(error),
    stack: error instanceof Error ? error.stack : undefined,
  };
}

export function errorOf(fault: Fault): Error {
  return Object.assign(new Error(fault.message), fault);
}
