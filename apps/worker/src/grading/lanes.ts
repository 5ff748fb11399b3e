import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { type Pool, pool } from 'workerpool';

/** Where one kind of work is graded, so that no kind waits for another. */
export interface Lane {
  graders: Pool;
  timeLimitMs: number;
}

const SCRIPT = join(__dirname, 'grader.thread.js');
const HEAP_MB = 1024;
const LULL_MS = 500;
const ALL_BUT_ONE = Math.max(1, availableParallelism() - 1);

function threads(minWorkers: number, maxWorkers: number, niceness: number): Pool {
  const resourceLimits = { maxOldGenerationSizeMb: HEAP_MB };
  const workerThreadOpts = { argv: [niceness], resourceLimits };
  return pool(SCRIPT, { minWorkers, maxWorkers, workerThreadOpts });
}

/** Each in a session of its own: some kernels weigh niceness only between sessions, or within one. */
function processes(maxWorkers: number, niceness: number): Pool {
  const forkOpts = { detached: true, execArgv: [`--max-old-space-size=${HEAP_MB}`] };
  return pool(SCRIPT, { maxWorkers, workerType: 'process', forkArgs: [`${niceness}`], forkOpts });
}

/** Of a processor that typed answers want too, programs get a thirtieth and regrades a quarter. */
export function openLanes(size: number): { typed: Lane; programs: Lane; regrades: Pool } {
  return {
    typed: { graders: threads(1, size, 0), timeLimitMs: 20_000 },
    programs: { graders: processes(size, 15), timeLimitMs: 300_000 },
    regrades: threads(0, size, 5),
  };
}

/**
 * While typed answers keep coming, programs leave a processor free. However nice a program is, it
 * finishes its time slice, and a typed answer would wait for one at each of its twenty steps.
 */
export function programsAtOnce(size: number, sinceTypedMs: number): number {
  return sinceTypedMs > LULL_MS ? size : Math.min(size, ALL_BUT_ONE);
}
