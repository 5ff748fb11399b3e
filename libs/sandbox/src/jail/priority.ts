import type { ChildProcess } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { getPriority } from 'node:os';

/** The kernel takes one such change in this time from users other than root. */
const RETRY_MS = 100;

/**
 * A kernel that shares processors out by session gives a new one a full share, whatever the
 * niceness of its members. This makes the child's session as nice as the thread that started it.
 */
export function passOnPriority(child: ChildProcess): void {
  const niceness = getPriority();
  if (niceness <= 0 || child.exitCode !== null || child.signalCode !== null) return;
  try {
    writeFileSync(`/proc/${child.pid}/autogroup`, `${niceness}`);
  } catch (error) {
    // Any other failure means a kernel that does not group by session.
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
    setTimeout(passOnPriority, RETRY_MS, child).unref();
  }
}
