import type { Jail } from './jail';

/**
 * Calls `expire` for a program that waits instead of computing, which a limit on processor time
 * never catches. Waiting for a processor is not held against it. Returns the way to cancel.
 */
export function backstop(jail: Jail, cpuSeconds: number, expire: () => void): () => void {
  let seconds = 0;
  const timer = setInterval(() => {
    // Counting ticks, not the clock, leaves out the time for which this process itself stood still.
    if (jail.isWorking() || ++seconds < 5 + 2 * cpuSeconds) return;
    clearInterval(timer);
    expire();
  }, 1000);
  return () => clearInterval(timer);
}
