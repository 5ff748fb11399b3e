import { once } from 'node:events';
import { createServer } from 'node:net';
import { StartFailure } from '@cotes/storage';

/** Finds out before the database starts, so that the commonest mistake is reported at once. */
export async function checkPort(host: string, port: number): Promise<void> {
  const probe = createServer((socket) => socket.destroy()).listen(port, host);
  try {
    await once(probe, 'listening');
    await once(probe.close(), 'close');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new StartFailure(
      code === 'EADDRINUSE'
        ? `Port ${port} is in use by another program. Stop that one, or pass another --port.`
        : `Cannot listen on ${host}, port ${port} (${code}). Check --host and --port.`,
    );
  }
}
