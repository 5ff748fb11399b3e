import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { JailPlan } from '../../jail/jail';
import type { Listener } from '../../jail/once';
import { Server } from '../../jail/server';
import { limits, MEGABYTE } from '../../limits';
import { Gate, Pool } from '../../pool';
import { compileServer } from './compile-server';

export const JAVAC = '/usr/bin/javac';
/** A server is replaced after this many jobs, so that a leak in javac is never a student's fault. */
const JOBS_PER_SERVER = 2000;

/** A JVM with small reservations, so that a limit on address space means something. */
export function jvm(heapBytes: number, args: string[]): Omit<JailPlan, 'role'> {
  const home = dirname(dirname(realpathSync(JAVAC)));
  // Debian keeps a JDK's configuration in /etc, and links to it.
  const configuration = join(home, 'conf/net.properties');
  return {
    command: [
      join(home, 'bin/java'),
      ...[`-Xmx${heapBytes}`, '-Xms16m', '-Xss8m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1'],
      ...['-XX:ReservedCodeCacheSize=48m', '-XX:CompressedClassSpaceSize=32m', '-Xshare:auto'],
      ...['-XX:-UsePerfData', '-XX:ActiveProcessorCount=1', '-XX:-OmitStackTraceInFastThrow'],
      ...args,
    ],
    toolchain: [home, ...(existsSync(configuration) ? [dirname(realpathSync(configuration))] : [])],
    // Without /proc the launcher cannot find its own libraries.
    environment: { LD_LIBRARY_PATH: `${home}/lib/server:${home}/lib`, MALLOC_ARENA_MAX: '1' },
    addressSpace: heapBytes + 640 * MEGABYTE,
  };
}

/** One warm javac, which takes jobs in turn. */
export class Compiler {
  private readonly gate = new Gate(1);
  private readonly servers = new Pool(
    () =>
      new Server({
        ...jvm(256 * MEGABYTE, ['/job/CompileServer.java']),
        role: 'program',
        files: { 'CompileServer.java': compileServer },
      }),
  );

  /** Gives an archive of the classes, or nothing. Errors in the source go to `onRecord`. */
  compile(fields: string[], onRecord: Listener['channel']): Promise<Buffer | undefined> {
    const request = Buffer.from(fields.join('\0'));
    return this.gate.pass(() =>
      this.servers.use(async (server) => {
        let archive: Buffer | undefined;
        const printed = (classes: Buffer): boolean => Boolean((archive = Buffer.from(classes)));
        const status = await server.request(request, limits.compileCpuSeconds, {
          channel: onRecord,
          printed,
        });
        if (status !== 0 || server.served >= JOBS_PER_SERVER) await server.close();
        return archive;
      }),
    );
  }

  close(): Promise<void> {
    return this.servers.close();
  }
}

/** An archive is a series of names and classes, each after its length. */
export function classFiles(archive: Buffer): Record<string, Buffer> {
  const files: Record<string, Buffer> = {};
  for (let at = 0; at < archive.length;) {
    const nameEnd = at + 2 + archive.readUInt16BE(at);
    const end = nameEnd + 4 + archive.readUInt32BE(nameEnd);
    files[`${archive.toString('utf8', at + 2, nameEnd)}.class`] = archive.subarray(
      nameEnd + 4,
      end,
    );
    at = end;
  }
  return files;
}
