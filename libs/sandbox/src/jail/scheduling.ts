// What Linux's scheduler makes of a grader and its jails, each of which has a session of its own.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { getPriority, setPriority } from 'node:os';
import { isMainThread } from 'node:worker_threads';

/** The kernel takes one change to a session in this time from users other than root. */
const RETRY_MS = 100;
const TICKS_PER_SECOND = 100;

/**
 * A kernel that shares processors out by session gives a new one a full share, whatever the
 * niceness of its members. This makes a session as nice as the calling thread.
 */
export function passOnPriority(session: number): void {
  const niceness = getPriority();
  try {
    if (niceness <= 0 || statOf(`/proc/${session}`).session !== session) return;
    writeFileSync(`/proc/${session}/autogroup`, `${niceness}`);
  } catch (error) {
    // Any other failure means that it has ended, or that the kernel does not group by session.
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
    setTimeout(passOnPriority, RETRY_MS, session).unref();
  }
}

/** Of a worker thread, or of the whole process if called from its main one. Jails inherit it. */
export function lowerPriority(by: number): void {
  if (process.platform !== 'linux') return;
  const niceness = Math.min(getPriority() + by, 19);
  // On Linux a priority belongs to one thread, and 0 stands for the caller.
  const threads = isMainThread ? readdirSync('/proc/self/task').map(Number) : [0];
  for (const id of threads) setPriority(id, niceness);
  if (isMainThread) passOnPriority(process.pid);
}

/** Of the process or thread with this folder in /proc. */
export function statOf(folder: string): { state: string; session: number; cpuSeconds: number } {
  // The name before these fields may hold anything, brackets included.
  const fields = readFileSync(`${folder}/stat`, 'latin1').split(') ').at(-1)!.split(' ');
  const [session, user, system] = [3, 11, 12].map((place) => Number(fields[place]));
  return { state: fields[0], session, cpuSeconds: (user + system) / TICKS_PER_SECOND };
}

/** Whether a thread of the session runs, or waits for a processor or the disk. */
export function isSessionWorking(session: number): boolean {
  return readdirSync('/proc')
    .filter(Number)
    .some((pid) => {
      try {
        if (statOf(`/proc/${pid}`).session !== session) return false;
        const threads = readdirSync(`/proc/${pid}/task`);
        return threads.some((id) => 'RD'.includes(statOf(`/proc/${pid}/task/${id}`).state));
      } catch {
        return false; // it has just ended
      }
    });
}
