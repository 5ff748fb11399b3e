import { existsSync } from 'node:fs';
import { limits, MEGABYTE } from '../limits';
import { BWRAP, PRLIMIT } from './jail';
import { runTool } from './once';
import { architecture } from './seccomp';

export interface Obstacle {
  reason: string;
  remedy?: string;
}

/** The Debian package that holds each path. */
export type Requirements = Record<string, string>;

export function missingPackages(requirements: Requirements): Obstacle | undefined {
  const absent = Object.keys(requirements).filter((path) => !existsSync(path));
  if (absent.length === 0) return undefined;
  const packages = new Set(absent.map((path) => requirements[path]));
  return {
    reason: `Not found: ${absent.join(', ')}.`,
    remedy: `sudo apt-get install ${[...packages].join(' ')}`,
  };
}

export const jailRequirements: Requirements = { [BWRAP]: 'bubblewrap', [PRLIMIT]: 'util-linux' };

export function unsupportedSystem(): Obstacle | undefined {
  if (process.platform === 'linux' && architecture) return undefined;
  return { reason: 'Isolating this language needs Linux on x86-64 or AArch64.' };
}

/** The shell gives up when it cannot fork, so a sound jail never reaches the last word. */
const PROBE = `[ -e /etc/passwd ] || [ -e /proc/1 ] || [ -w /usr/bin ] || [ -w / ] || echo confined >&0
(:) && echo forked >&0`;

/** Tries a real jail: it must start, hide the host's files and refuse a new process. */
export async function brokenJail(): Promise<Obstacle | undefined> {
  try {
    const { sent } = await runTool({
      role: 'program',
      command: ['/bin/sh', '-c', PROBE],
      cpuSeconds: limits.cpuSeconds,
      addressSpace: 64 * MEGABYTE,
    });
    if (sent.toString() === 'confined\n') return undefined;
    return { reason: 'Bubblewrap starts, but does not confine a program.' };
  } catch (error) {
    const { message } = error as Error;
    const needs = /unknown option/i.test(message)
      ? 'Bubblewrap must be version 0.8 or later.'
      : 'Unprivileged user namespaces must be allowed: docs/sandbox.md says how.';
    return { reason: `${message}. ${needs}` };
  }
}
