import { resolve } from 'node:path';
import { Database, EmbeddedPostgres, FolderInUse, lockFolder, StartFailure } from '@cotes/storage';
import { readConfiguration } from '../server/configuration';
import { reach } from '../server/reach';

type Work = (database: Database) => Promise<void>;

async function workAt(url: string, work: Work): Promise<void> {
  const database = new Database(url);
  try {
    await reach(database);
    await work(database);
  } finally {
    await database.close();
  }
}

/** Joins the database of a server that runs in the folder, or else runs it for the while. */
async function workIn(folder: string, work: Work): Promise<void> {
  let unlock: () => Promise<void>;
  try {
    unlock = await lockFolder(folder);
  } catch (error) {
    const url = error instanceof FolderInUse && EmbeddedPostgres.addressIn(folder);
    if (url) return workAt(url, work);
    throw error;
  }
  try {
    const postgres = await EmbeddedPostgres.start(folder);
    await workAt(postgres.url, work).finally(() => postgres.stop());
  } finally {
    await unlock();
  }
}

/** Works on the database that `cotes serve` would use. */
export function withDatabase(
  { dataDir, mayCreate }: { dataDir: string; mayCreate?: boolean },
  work: Work,
): Promise<void> {
  // Exiting runs the hooks that stop PostgreSQL and remove unfinished files; dying would not.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));
  const url = readConfiguration(process.env).DATABASE_URL;
  if (url) return workAt(url, work);
  const folder = resolve(dataDir);
  if (mayCreate || EmbeddedPostgres.existsIn(folder)) return workIn(folder, work);
  throw new StartFailure(
    `There is no database in ${folder}. Pass --data-dir, or set DATABASE_URL.`,
  );
}
