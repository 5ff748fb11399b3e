import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { backUp, migrate, restore, StartFailure, verifyBackup } from '@cotes/storage';
import { withDatabase } from './database';

/** A file that only its owner can read, and that is gone when the process ends. */
function scratchFile(prefix: string): { path: string; stream: fs.WriteStream } {
  const path = `${prefix}.${randomUUID().slice(0, 8)}.partial`;
  try {
    const fd = fs.openSync(path, 'wx', 0o600);
    process.once('exit', () => fs.rmSync(path, { force: true }));
    return { path, stream: fs.createWriteStream(path, { fd, flush: true }) };
  } catch (error) {
    throw new StartFailure(`Cannot write ${prefix} (${(error as NodeJS.ErrnoException).code}).`);
  }
}

export async function backUpTo(file: string, dataDir: string): Promise<void> {
  if (file === '-') {
    if (process.stdout.isTTY) throw new StartFailure('Send the backup to a file or a pipe.');
    return withDatabase({ dataDir }, ({ pool }) => backUp(pool, process.stdout));
  }
  if (fs.existsSync(file)) throw new StartFailure(`${file} exists already. Choose another name.`);
  // Only a whole backup ever has the name.
  const { path, stream } = scratchFile(file);
  await withDatabase({ dataDir }, ({ pool }) => backUp(pool, stream));
  fs.renameSync(path, file);
  console.log(`Wrote ${file} (${fs.statSync(file).size.toLocaleString('en')} bytes).`);
}

/** A backup is read twice, to verify it and to load it, and a pipe can be read only once. */
async function rereadable(file: string): Promise<string> {
  if (file !== '-' && !fs.statSync(file, { throwIfNoEntry: false })?.isFIFO()) return file;
  const { path, stream } = scratchFile(join(tmpdir(), 'cotes-backup'));
  await pipeline(file === '-' ? process.stdin : fs.createReadStream(file), stream);
  return path;
}

export async function restoreFrom(given: string, dataDir: string): Promise<void> {
  const file = await rereadable(given);
  const { takenAt } = await verifyBackup(file);
  await withDatabase({ dataDir, mayCreate: true }, async ({ pool }) => {
    await restore(pool, file);
    await migrate(pool);
  });
  console.log(`Restored the backup of ${takenAt}.`);
}
