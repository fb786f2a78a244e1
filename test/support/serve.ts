import { spawnService } from '../../bench/service-process.ts';
import { BIN, beforeCleaningUp } from './command.ts';

/** The built `gedflow serve`, which is ended after the test file. */
export async function startServe(data, env, ...flags) {
  const service = await spawnService(BIN, ['--data', data, ...flags], env);
  beforeCleaningUp(() => service.kill());
  return service;
}
