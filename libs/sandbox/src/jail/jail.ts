import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync, lstatSync, readlinkSync } from 'node:fs';
import type { Socket } from 'node:net';
import { SandboxError } from '../job';
import { limits, MEGABYTE } from '../limits';
import { isSessionWorking, passOnPriority } from './scheduling';
import { type Role, seccompFilter } from './seccomp';

export const BWRAP = '/usr/bin/bwrap';
export const PRLIMIT = '/usr/bin/prlimit';
const NOBODY = 65534;

export interface JailPlan {
  role: Role;
  /** Its standard input is a socket that also carries results back, apart from what it prints. */
  command: string[];
  /** Read-only, by name, in /job. */
  files?: Record<string, string | Uint8Array>;
  /** Host folders that this toolchain needs besides the system's programs and libraries. */
  toolchain?: string[];
  environment?: Record<string, string>;
  /** Left out for a server, which limits each of its jobs itself. */
  cpuSeconds?: number;
  addressSpace: number;
}

// Not all of /usr: applications, and so answer keys, are often installed in /usr/src or /usr/local.
const SYSTEM = ['/usr/bin', '/usr/lib', '/usr/lib64', '/bin', '/lib', '/lib64'];
const LINKER = ['/etc/ld.so.cache', '/etc/alternatives'];
const HIDDEN = ['/usr/lib/node_modules'];

function show(path: string): string[] {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return [];
  return stats.isSymbolicLink()
    ? ['--symlink', readlinkSync(path), path]
    : ['--ro-bind', path, path];
}

const [CHANNEL, FILTER, FIRST_FILE] = [3, 4, 5];

function commandLine(plan: JailPlan): string[] {
  const { role, cpuSeconds, files = {}, toolchain = [] } = plan;
  const environment = { PATH: '/usr/bin:/bin', HOME: '/tmp', LANG: 'C.UTF-8', ...plan.environment };
  return [
    ...['--unshare-all', '--unshare-user', '--disable-userns', '--hostname', 'sandbox'],
    ...['--die-with-parent', '--cap-drop', 'ALL', '--seccomp', `${FILTER}`],
    // This holds only inside the jail's own user namespace, and each child gives it up.
    ...(role === 'fork-server' ? ['--cap-add', 'CAP_SYS_ADMIN'] : []),
    ...['--uid', `${NOBODY}`, '--gid', `${NOBODY}`, '--clearenv'],
    ...Object.entries(environment).flatMap((entry) => ['--setenv', ...entry]),
    ...[...SYSTEM, ...LINKER, ...toolchain].flatMap(show),
    ...HIDDEN.filter(existsSync).flatMap((path) => ['--tmpfs', path, '--remount-ro', path]),
    ...['/dev/null', '/dev/urandom'].flatMap((path) => ['--dev-bind', path, path]),
    ...Object.keys(files).flatMap((name, k) => [
      '--perms',
      '0555',
      '--file',
      `${FIRST_FILE + k}`,
      `/job/${name}`,
    ]),
    ...[
      '--size',
      `${limits.scratchBytes}`,
      '--tmpfs',
      '/tmp',
      '--chdir',
      '/tmp',
      '--remount-ro',
      '/',
    ],
    ...[PRLIMIT, '--core=0', `--as=${plan.addressSpace}`, `--stack=${16 * MEGABYTE}`],
    ...[`--nproc=${limits.threads}`, `--nofile=${limits.openFiles}`],
    ...(cpuSeconds ? [`--cpu=${cpuSeconds}:${cpuSeconds + 1}`] : []),
    ...['/bin/sh', '-c', `exec "$@" <&${CHANNEL} ${CHANNEL}<&- 2>&1`, 'sh', ...plan.command],
  ];
}

/** A command under bubblewrap. Files go in and results come out through sockets, never by path. */
export class Jail {
  readonly channel: Socket;
  /** The command's standard output and standard error. */
  readonly printed: Socket;
  /** The exit status, 128 + N for signal N, once every process in the jail is gone. */
  readonly ended: Promise<number>;
  private readonly child: ChildProcess;
  private killed = false;

  constructor(plan: JailPlan) {
    const inputs = [seccompFilter(plan.role), ...Object.values(plan.files ?? {})];
    this.child = spawn(BWRAP, commandLine(plan), {
      stdio: ['ignore', 'pipe', 'pipe', 'pipe', ...inputs.map(() => 'pipe' as const)],
      env: {},
      cwd: '/',
      // A session with no terminal: Ctrl-C is for Cotes, and the jail can type into nothing.
      detached: true,
      // The kernel does not hold root to a limit on processes.
      ...(process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {}),
    });
    let complaint = '';
    this.child.on('error', (error) => (complaint = error.message));
    if (this.child.pid === undefined) throw new SandboxError('Bubblewrap could not be started.');
    passOnPriority(this.child.pid);
    const sockets = this.sockets();
    // A jail that dies resets its sockets; the exit status tells why.
    for (const socket of sockets) socket.on('error', () => undefined);
    const [printed, complaints, channel, ...feeds] = sockets;
    inputs.forEach((input, k) => feeds[k].end(input).resume());
    complaints.on(
      'data',
      (chunk: Buffer) => (complaint = (complaint + chunk.toString()).slice(0, 1000)),
    );
    this.printed = printed;
    this.channel = channel;
    this.ended = new Promise((resolve, reject) =>
      this.child.on('close', (status, signal) => {
        // Only bubblewrap and the launcher hold standard error, so a complaint is never a student's.
        if (this.killed) resolve(137);
        else if (status !== null && !complaint) resolve(status);
        else reject(new SandboxError(`The jail failed: ${complaint.trim() || signal}`));
      }),
    );
  }

  /** Bubblewrap takes the whole process namespace with it. */
  kill(): void {
    this.killed = true;
    this.child.kill('SIGKILL');
  }

  isWorking(): boolean {
    return isSessionWorking(this.child.pid!);
  }

  /** Whether the jail keeps Node running. */
  hold(held: boolean): void {
    const open = this.sockets().filter(({ destroyed }) => !destroyed);
    for (const handle of [this.child, ...open]) handle[held ? 'ref' : 'unref']();
  }

  private sockets(): Socket[] {
    return this.child.stdio.slice(1) as Socket[];
  }
}
