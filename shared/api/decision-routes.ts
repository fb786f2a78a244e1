import { z } from 'zod';
import { Decisions } from '../decisions/decisions.ts';
import { Name, Named, pageOf, Paging } from './common.ts';
import { DecisionCounts, DecisionEntry, DecisionFilter, DecisionSet } from './decisions.ts';
import { KEY, OWNER, type Route } from './route.ts';

/** A job's decisions are those of its set; a collection's likewise. */
const holder = z.object({
  holder: z.enum(['jobs', 'collections', 'decision-sets']),
  name: Name.describe("A job's id, or the name of a collection or set."),
});

export const DECISION_ROUTES = {
  listDecisionSets: {
    method: 'GET',
    path: '/v1/decision-sets',
    summary: 'List decision sets by name',
    roles: KEY,
    query: Paging,
    status: 200,
    response: pageOf(DecisionSet),
  },
  createDecisionSet: {
    method: 'PUT',
    path: '/v1/decision-sets/{name}',
    summary: 'Create a decision set, unless it exists',
    roles: KEY,
    params: Named,
    status: 200,
    response: DecisionSet,
  },
  deleteDecisionSet: {
    method: 'DELETE',
    path: '/v1/decision-sets/{name}',
    summary: 'Delete a decision set',
    roles: KEY,
    params: Named,
    status: 204,
  },

  exportDecisions: {
    method: 'GET',
    path: '/v1/{holder}/{name}/decisions',
    summary: 'Export the decisions as a decisions file',
    roles: OWNER,
    params: holder,
    status: 200,
    response: Decisions,
  },
  saveDecisions: {
    method: 'POST',
    path: '/v1/{holder}/{name}/decisions',
    summary: 'Add the entries of a decisions file: one as it is made, or an import',
    roles: OWNER,
    params: holder,
    body: Decisions,
    status: 200,
    response: z.object({ ids: z.array(z.string()) }),
  },
  countDecisions: {
    method: 'GET',
    path: '/v1/{holder}/{name}/decisions/counts',
    summary: 'Count the decisions by section and code',
    roles: OWNER,
    params: holder,
    status: 200,
    response: DecisionCounts,
  },
  listDecisions: {
    method: 'GET',
    path: '/v1/{holder}/{name}/decisions/entries',
    summary: 'Browse the decisions',
    roles: OWNER,
    params: holder,
    query: Paging.extend(DecisionFilter.shape),
    status: 200,
    response: pageOf(DecisionEntry),
  },
  deleteDecisions: {
    method: 'DELETE',
    path: '/v1/{holder}/{name}/decisions/entries',
    summary: 'Delete all decisions, or those of a section or code',
    roles: OWNER,
    params: holder,
    query: DecisionFilter.strict(),
    status: 204,
  },
  deleteDecision: {
    method: 'DELETE',
    path: '/v1/{holder}/{name}/decisions/entries/{entryId}',
    summary: 'Delete one decision',
    roles: OWNER,
    params: holder.extend({ entryId: Name }),
    status: 204,
  },
} as const satisfies Record<string, Route>;
