import { type FunctionName, FUNCTIONS } from '../shared/jobs/functions.ts';
import type { Stage } from '../shared/jobs/stage.ts';

type Service = (typeof FUNCTIONS)[FunctionName]['service'];

const SERVICES: Record<Service, () => Promise<Partial<Record<FunctionName, Stage>>>> = {
  parse: () => import('../services/parse/stages.ts'),
  validate: () => import('../services/validate/stages.ts'),
  dedupe: () => import('../services/dedupe/stages.ts'),
  tidy: () => import('../services/tidy/stages.ts'),
  reduce: () => import('../services/reduce/stages.ts'),
  render: () => import('../services/render/stages.ts'),
  reuse: () => import('../services/reuse/stages.ts'),
  compare: () => import('../services/compare/stages.ts'),
  conclude: () => import('../services/conclude/stages.ts'),
};

/** The code behind a task of the state machine, loaded on first use. */
export async function loadStage(name: FunctionName): Promise<Stage> {
  const { service } = FUNCTIONS[name];
  const stage = (await SERVICES[service]())[name];
  if (!stage) throw new Error(`The ${service} service exports no stage named ${name}.`);
  return stage;
}
