import { existsSync } from 'node:fs';
import type { JailPlan } from '../../jail/jail';
import { OUT_OF_TIME, runTool } from '../../jail/once';
import { type Fault, SandboxError } from '../../job';
import { limits, MEGABYTE } from '../../limits';
import type { NativeFunction } from '../../protocol/cases';
import { signalFault } from '../../protocol/transcript';
import type { Task } from '../language';
import { CALL_FILE, glueUnit, FORBIDDEN_PREFIX } from './glue';
import { harness } from './harness';
import { prototypeOf } from './prototype';

export const GCC = '/usr/bin/gcc';

const FLAGS = [
  // Unoptimised and unfused, so that arithmetic is as written and crashes have exact lines.
  ...['-std=gnu17', '-O0', '-ffp-contract=off', '-fno-pie', '-fgnu89-inline'],
  ...['-fstack-protector-strong', '-fstack-clash-protection', '-ffunction-sections', '-pipe'],
  // With DWARF 5, some versions of binutils take an included file for the one that includes it.
  ...['-gdwarf-4', '-g1'],
  ...['-fmax-errors=5', '-fno-diagnostics-show-caret', '-fno-diagnostics-show-option'],
];
const LINK = ['-no-pie', '-Wl,--gc-sections,--wrap=main', '-fno-use-linker-plugin', '-l:libm.so.6'];
// It links in two thirds of the time, but newer systems come without it.
if (existsSync('/usr/bin/ld.gold')) LINK.push('-fuse-ld=gold');

function tool(command: string[], files: JailPlan['files']): ReturnType<typeof runTool> {
  return runTool({
    role: 'compiler',
    command,
    files,
    toolchain: ['/usr/include', '/usr/libexec/gcc'],
    environment: { LANG: 'C' },
    cpuSeconds: limits.compileCpuSeconds,
    addressSpace: 512 * MEGABYTE,
  });
}

/** The output file comes back over the channel: the host opens nothing that a jail has written. */
function gcc(args: string[], files: JailPlan['files']): ReturnType<typeof runTool> {
  const script = 'cd /job && "$@" -o /tmp/out </dev/null && exec cat /tmp/out >&0';
  return tool(['/bin/sh', '-c', script, 'sh', GCC, ...FLAGS, ...args], files);
}

export async function compileHarness(): Promise<Buffer> {
  const { status, sent, printed } = await gcc(['-c', '-g0', 'harness.c'], { 'harness.c': harness });
  if (status !== 0) throw new SandboxError(`The C harness did not compile: ${printed}`);
  return sent;
}

function explain(log: string, status: number, { signature, program }: Task): Fault {
  const lines = log.replaceAll('/job/', '').split('\n');
  const errors = lines.filter((line) =>
    /: (fatal )?error: |undefined reference|: Error: /i.test(line),
  );
  const lineOf = (text = ''): number | undefined =>
    Number(/solution\.c:(\d+)/.exec(text)?.[1]) || undefined;
  const forbidden = errors.find((line) => line.includes(FORBIDDEN_PREFIX));
  if (forbidden) {
    const [name] = forbidden.split(FORBIDDEN_PREFIX)[1].split(/\W/);
    return { kind: 'forbidden', message: name, line: lineOf(forbidden) };
  }
  const own = errors.filter((line) => lineOf(line));
  if (own.length > 0) {
    return {
      kind: 'compile',
      message: own.map((line) => line.slice(line.indexOf('solution.c'))).join('\n'),
      line: lineOf(own[0]),
    };
  }
  if (errors.some((line) => line.includes('at end of input'))) {
    return {
      kind: 'compile',
      message: 'The file ends before a closing brace.',
      line: program.source.split('\n').length,
    };
  }
  if (errors.some((line) => line.includes(`${CALL_FILE}:`))) {
    return { kind: 'missing', message: `There is no function ${prototypeOf(signature)}.` };
  }
  if (status === OUT_OF_TIME || /out of memory|memory exhausted|time limit|No space/i.test(log)) {
    return { kind: 'compile', message: 'The compiler ran out of time, memory or space.' };
  }
  if (/^glue\.c:.*error|Killed signal|cannot execute/m.test(log) || !log) {
    throw new SandboxError(`The C compiler failed (status ${status}): ${log.slice(0, 1000)}`);
  }
  return { kind: 'compile', message: lines.join('\n'), line: lineOf(log) };
}

/** Gives the executable, or why there is none. */
export async function compile(
  task: Task,
  functions: NativeFunction[],
  harnessObject: Buffer,
): Promise<Buffer | Fault> {
  const files = {
    'solution.c': `${task.program.source}\n\n`,
    'glue.c': glueUnit(task.signature, functions, task.forbid),
    'harness.o': harnessObject,
  };
  const inlined = task.forbid.map((name) => `-fno-builtin-${name}`);
  const { status, sent, printed } = await gcc([...inlined, 'glue.c', 'harness.o', ...LINK], files);
  return status === 0 ? sent : explain(printed, status, task);
}

/** Turns the harness's report of a crash into words and the student's line. */
export async function locateCrash(fault: Fault, executable: Buffer): Promise<Fault> {
  const [, signal, addresses] =
    /^signal (\d+) at((?: 0x[\da-f]{1,16}){0,32})$/.exec(fault.message) ?? [];
  if (!signal) return fault;
  const command = ['/usr/bin/addr2line', '-e', '/job/program', ...addresses.trim().split(' ')];
  const { printed } = await tool(command, { program: executable });
  const messages: Partial<Record<Fault['kind'], string>> = {
    recursion: 'The stack overflowed: the recursion is too deep, or a local array too large.',
    memory: 'The program ran out of memory.',
  };
  return {
    kind: fault.kind,
    message: messages[fault.kind] ?? signalFault(Number(signal))?.message ?? fault.message,
    line: Number(/solution\.c:(\d+)/.exec(printed)?.[1]) || undefined,
  };
}
