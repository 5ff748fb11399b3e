import { constants } from 'node:os';
import { CONFINING, FORKING, HARMLESS, REFUSED, type SystemCall } from './system-calls';

/** What runs in a jail. A program may start threads, but no process. */
export type Role = 'program' | 'compiler' | 'fork-server';

const extras: Record<Role, Record<string, SystemCall>> = {
  program: {},
  compiler: FORKING,
  'fork-server': { ...FORKING, ...CONFINING },
};

const architectures: Partial<Record<string, { audit: number; column: 0 | 1 }>> = {
  x64: { audit: 0xc000003e, column: 0 },
  arm64: { audit: 0xc00000b7, column: 1 },
};
export const architecture = architectures[process.arch];

// Classic BPF over struct seccomp_data; see seccomp(2).
type Instruction = [code: number, ifTrue: number, ifFalse: number, operand: number];
const [LOAD, IF_EQUAL, IF_BITS, RETURN] = [0x20, 0x15, 0x45, 0x06];
const [NUMBER, ARCHITECTURE, FIRST_ARGUMENT] = [0, 4, 16];
const [KILL, ERRNO, ALLOW] = [0x80000000, 0x00050000, 0x7fff0000];
const CLONE_THREAD = 0x10000;

/** An allow-list. The rest is "not implemented", on which libraries fall back to older calls. */
export function seccompFilter(role: Role): Buffer {
  if (!architecture) throw new RangeError(`There is no seccomp filter for ${process.arch}.`);
  const { audit, column } = architecture;
  const refusal = ERRNO | constants.errno.EPERM;
  const answer = (calls: Record<string, SystemCall>, action: number): Instruction[] =>
    Object.values(calls)
      .flatMap((call) => call[column] ?? [])
      .flatMap((call): Instruction[] => [
        [IF_EQUAL, 0, 1, call],
        [RETURN, 0, 0, action],
      ]);
  const program: Instruction[] = [
    [LOAD, 0, 0, ARCHITECTURE],
    [IF_EQUAL, 1, 0, audit],
    [RETURN, 0, 0, KILL],
    [LOAD, 0, 0, NUMBER],
    ...answer({ ...HARMLESS, ...extras[role] }, ALLOW),
    [IF_EQUAL, 0, 4, FORKING.clone[column]],
    [LOAD, 0, 0, FIRST_ARGUMENT],
    [IF_BITS, 0, 1, CLONE_THREAD],
    [RETURN, 0, 0, ALLOW],
    [RETURN, 0, 0, refusal],
    ...answer({ ...FORKING, ...REFUSED }, refusal),
    [RETURN, 0, 0, ERRNO | constants.errno.ENOSYS],
  ];
  const bytes = Buffer.alloc(8 * program.length);
  program.forEach(([code, ifTrue, ifFalse, operand], k) => {
    bytes.writeUInt16LE(code, 8 * k);
    bytes.set([ifTrue, ifFalse], 8 * k + 2);
    bytes.writeUInt32LE(operand, 8 * k + 4);
  });
  return bytes;
}
