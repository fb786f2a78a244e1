import { spawn } from 'node:child_process';
import { once } from 'node:events';

export interface ServiceProcess {
  readonly url: string;
  readonly pid: number;
  /** All that it has written to standard error. */
  output(): string;
  /** Ends it without warning. */
  kill(): Promise<void>;
}

/** Starts `gedflow serve` on a free port, and waits until it says that it is running. */
export async function spawnService(
  bin: string,
  flags: readonly string[],
  env: NodeJS.ProcessEnv,
): Promise<ServiceProcess> {
  const child = spawn(process.execPath, [bin, 'serve', '--port', '0', ...flags], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(child, 'exit');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr.on('data', (text: Buffer) => {
      output += text.toString();
      const address = /Open (http:\S+)\/#\S+\n/.exec(output)?.[1];
      if (address !== undefined) resolve(address);
    });
    child.on('close', () => reject(new Error(`gedflow serve ended: ${output}`)));
  });
  return {
    url,
    pid: child.pid!,
    output: () => output,
    async kill() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
