import { once } from 'node:events';
import { closeSync, mkdirSync, openSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { StartFailure } from '../start-failure';

export class FolderInUse extends StartFailure {}

async function answers(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ECONNREFUSED' || code === 'ENOENT') return false;
    throw error;
  } finally {
    socket.destroy();
  }
}

/**
 * Makes the data folder if need be and keeps other servers out of it, until the result is called.
 * The lock is a listening socket: unlike a process id in a file, it ends with its owner, however
 * that dies.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const server = createServer((socket) => socket.destroy()).unref();
  const inUse = new FolderInUse(
    `The data folder ${folder} is in use by another Cotes. Stop that one, or pass another --data-dir.`,
  );
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const descriptor = openSync(folder, 'r');
    // A socket's path has room for about 100 bytes, and a descriptor's name is always short.
    const path = join(
      process.platform === 'linux' ? `/proc/self/fd/${descriptor}` : folder,
      'lock',
    );
    const listen = (): Promise<unknown> => once(server.listen(path), 'listening');
    await listen().catch(async (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EADDRINUSE' || (await answers(path))) throw error;
      rmSync(path, { force: true });
      await listen();
    });
    return async () => {
      await once(server.close(), 'close');
      closeSync(descriptor);
    };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') throw inUse;
    throw new StartFailure(
      `Cannot use ${folder} as the data folder (${code}). Pass a --data-dir that you can write to.`,
    );
  }
}
