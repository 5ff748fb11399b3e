// The floor: a server that grades nothing, on the HTTP server, pool, queue and listener that Cotes
// uses. It inserts a row, adds a job, updates the row and answers a long poll. It checks nothing.
import { API_PREFIX } from '@cotes/contracts';
import { Database, Queues, Settlements } from '@cotes/storage';
import { Body, Controller, Get, HttpCode, Module, Param, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { pino } from 'pino';

const database = new Database(process.env.DATABASE_URL!);
const settlements = new Settlements(database.url);
let queues: Queues;

@Controller()
class FloorController {
  @Post('courses/:course/sets/:set/problems/:problem/submissions')
  @HttpCode(202)
  async create(@Body() body: unknown) {
    const [{ id }] = await database.rows<{ id: string }>`
      INSERT INTO floor (answers) VALUES (${JSON.stringify(body)}) RETURNING id`;
    void queues.signal('typed', [{ id, backlog: 0 }]);
    return { id, status: 'queued' };
  }

  @Get('submissions/:id')
  async read(@Param('id') id: string) {
    for (;;) {
      const watch = settlements.watch(id, 5000);
      const [row] = await database.rows<{ status: string }>`
        SELECT id, status FROM floor WHERE id = ${id}`;
      if (row.status !== 'graded') await watch.woken;
      watch.cancel();
      if (row.status === 'graded') return row;
    }
  }
}

@Module({ controllers: [FloorController] })
class FloorModule {}

async function serve() {
  await database.rows`CREATE TABLE floor (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(), answers json, status text DEFAULT 'queued')`;
  queues = await Queues.open(database, process.env.REDIS_URL, pino());
  queues.consume('typed', { jobsAtOnce: 48, heartbeatSeconds: 5 }, async (id) => {
    await database.rows`
      UPDATE floor SET status = 'graded' WHERE id = ${id}
      RETURNING pg_notify('submission_settled', id::text)`;
  });
  const app = await NestFactory.create(FloorModule, new FastifyAdapter(), { logger: false });
  await app.setGlobalPrefix(API_PREFIX).listen(0, '127.0.0.1');
  console.log(`The floor is running at ${await app.getUrl()}`);
}

process.on('SIGTERM', () => process.exit());
void serve();
