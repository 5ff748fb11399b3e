import { availableParallelism, loadavg } from 'node:os';

/**
 * Calls `expire` for a program that waits instead of computing, which a limit on processor time
 * never catches. The allowance grows with the machine's load, so that waiting for a processor is
 * not held against a program. Returns the way to cancel.
 */
export function backstop(cpuSeconds: number, expire: () => void): () => void {
  let seconds = 0;
  const timer = setInterval(() => {
    // Counting ticks, not the clock, leaves out the time for which this process itself stood still.
    seconds += 1;
    const crowding = Math.max(1, loadavg()[0] / availableParallelism());
    if (seconds < 5 + 4 * cpuSeconds * crowding) return;
    clearInterval(timer);
    expire();
  }, 1000);
  return () => clearInterval(timer);
}
