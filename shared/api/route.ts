import type { z } from 'zod';
import type { Role } from './access.ts';

export interface Route {
  readonly method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** `{path}` may hold slashes; other parameters may not. */
  readonly path: string;
  readonly summary: string;
  readonly roles: readonly Role[];
  readonly params?: z.ZodObject;
  readonly query?: z.ZodObject;
  /** JSON of this schema, or raw bytes. */
  readonly body?: z.ZodType | 'bytes';
  /** Whether it makes a job, which is limited more tightly and honours `Idempotency-Key`. */
  readonly createsJob?: true;
  readonly status: 200 | 201 | 202 | 204 | 302;
  readonly response?: z.ZodType;
}

export const KEY = ['key'] as const;
export const OWNER = ['key', 'owner'] as const;
export const ANYONE = ['key', 'owner', 'public'] as const;
