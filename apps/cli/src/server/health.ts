import { API_PREFIX, systemRoutes } from '@cotes/contracts';
import type { Database, Queues } from '@cotes/storage';
import { fastify } from 'fastify';

/** The API's own address, so that one check suits every container. */
const PATH = API_PREFIX + systemRoutes.health.path;

/** A lone worker's readiness. Unlike the API, a worker is of no use without its queue. */
export async function serveHealth(
  address: { host: string; port: number },
  database: Database,
  queues: Queues,
): Promise<{ url: string; close(): Promise<void> }> {
  const server = fastify({ forceCloseConnections: true });
  server.get(PATH, async (_request, reply) => {
    const answered = await database.rows`SELECT 1`.catch(() => undefined);
    if (answered && !queues.isRedisDown) return { status: 'ok' };
    return reply.code(503).send({ status: answered ? 'no-queue' : 'no-database' });
  });
  return { url: (await server.listen(address)) + PATH, close: () => server.close() };
}
