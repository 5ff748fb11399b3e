import { escapeIdentifier, type Pool, type PoolClient } from 'pg';
import type { Migration } from '../migrations';

export interface Table {
  name: string;
  columns: string[];
}

/** These describe running processes, and mean nothing to the next ones. */
export const TRANSIENT = ['example_runs', 'throttles', 'timings', 'workers'];

/** Values are written and read in one way, and for as long as it takes, whatever the server's defaults. */
const SETTINGS = `SET client_encoding = UTF8; SET datestyle = ISO; SET extra_float_digits = 3;
  SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0`;

export async function inSession<Result>(
  pool: Pool,
  work: (client: PoolClient) => Promise<Result>,
): Promise<Result> {
  const client = await pool.connect();
  try {
    await client.query(SETTINGS);
    return await work(client);
  } finally {
    // Closing the connection frees its locks and rolls back what was not committed.
    client.release(true);
  }
}

/** From the catalogue, so that a table which a later migration adds cannot be forgotten. */
export async function tablesIn(client: PoolClient): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname AS name, ARRAY(
      SELECT attname::text FROM pg_attribute
      WHERE attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
      ORDER BY attnum) AS columns
    FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
    WHERE nspname = current_schema() AND relkind = 'r' ORDER BY relname`);
  return rows;
}

/** Leaves out the tables that someone else keeps in the same schema. */
export function madeBy(migrations: Migration[], tables: Table[]): Table[] {
  const named = migrations.flatMap(({ sql }) =>
    [...sql.matchAll(/(?:TABLE|RENAME TO)\s+"?(\w+)/gi)].map(([, name]) => name),
  );
  return tables.filter(({ name }) => named.includes(name));
}

export const namesOf = (tables: Table[]): string =>
  tables.map(({ name }) => escapeIdentifier(name)).join(', ');

export const copyTarget = ({ name, columns }: Table): string =>
  `${escapeIdentifier(name)} (${columns.map(escapeIdentifier).join(', ')})`;
