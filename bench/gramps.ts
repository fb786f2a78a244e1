import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Measurement } from './suite.ts';

/** Node cannot tell what a child process used. Python, which Gramps runs on, can. */
const METER = `
import json, resource, subprocess, sys, time
start = time.monotonic()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
wall = time.monotonic() - start
used = resource.getrusage(resource.RUSAGE_CHILDREN)
peak = used.ru_maxrss / (2 ** 20 if sys.platform == 'darwin' else 2 ** 10)
print(json.dumps({'cpuMs': 1000 * (used.ru_utime + used.ru_stime), 'wallMs': 1000 * wall, 'peakMiB': peak}))`;

const OFFLINE = '--config=behavior.check-for-addon-updates:0';

export function hasGramps(): boolean {
  return spawnSync('which', ['gramps']).status === 0;
}

/** Its import of a file and its verify tool, with the start of the process. */
export function measureGramps(file: string): Measurement {
  const home = mkdtempSync(join(tmpdir(), 'gedflow-bench-'));
  try {
    const command = ['gramps', OFFLINE, '-y', '-q', '-i', file, '-a', 'tool', '-p', 'name=verify'];
    const env = { PATH: process.env.PATH, GRAMPSHOME: home, LANG: 'C.UTF-8' };
    const output = execFileSync('python3', ['-c', METER, ...command], { env, encoding: 'utf8' });
    return JSON.parse(output) as Measurement;
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}
