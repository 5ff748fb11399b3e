import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** An argument that marks a server as this very folder's, and not as that of a copy. */
export function markOf(cluster: string): string {
  const { dev, ino } = statSync(cluster, { bigint: true });
  return `--cluster-name=cotes-${dev}-${ino}.`;
}

function commandLineOf(pid: number): string {
  if (process.platform !== 'linux') {
    return String(spawnSync('ps', ['-ww', '-o', 'args=', '-p', String(pid)]).stdout);
  }
  try {
    return readFileSync(`/proc/${pid}/cmdline`, 'utf8');
  } catch {
    return '';
  }
}

/**
 * Stops a server that outlived its Cotes, and clears its pid file. After a reboot that file may name
 * some other process, which is left alone. The caller holds the folder's lock.
 */
export async function stopOrphan(cluster: string): Promise<void> {
  const pidFile = join(cluster, 'postmaster.pid');
  if (!existsSync(pidFile)) return;
  const pid = parseInt(readFileSync(pidFile, 'utf8'));
  const isRunning = (): boolean => commandLineOf(pid).includes(markOf(cluster));
  if (isRunning()) process.kill(pid, 'SIGINT');
  while (isRunning()) await sleep(25);
  rmSync(pidFile, { force: true });
}
