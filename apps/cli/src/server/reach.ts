import { type Database, StartFailure } from '@cotes/storage';

export async function reach(database: Database): Promise<void> {
  await database.pool.query('SELECT 1').catch(({ message, code }: NodeJS.ErrnoException) => {
    throw new StartFailure(`Cannot use the database at DATABASE_URL: ${message || code}.`);
  });
}
