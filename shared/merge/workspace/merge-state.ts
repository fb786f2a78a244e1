import type { Draft } from '../draft.ts';
import type { WorkspaceSettings } from './settings.ts';

/** The record that stays and the one that goes. A person may lack a family. */
export interface Sides {
  readonly base: string | undefined;
  readonly duplicate: string | undefined;
}

export interface MergeState {
  readonly settings: WorkspaceSettings;
  /** The tree when the pair was opened, and with the edits so far. */
  readonly start: Draft;
  readonly draft: Draft;
  readonly person: { readonly base: string; readonly duplicate: string };
  readonly family: Sides;
  readonly hasMovedLinks: boolean;
}
