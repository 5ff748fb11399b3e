import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ProgramLanguage } from '@cotes/contracts';
import {
  type BackendFactory,
  createPostgresBackend,
  type ConnectionOptions,
  Queue,
  runMigrations,
  Worker,
} from 'bullmq';
import { Redis } from 'ioredis';
import type { Logger } from 'pino';
import { batching } from './batching';
import { connectionTo, type Database } from './database';

/** Each language has a queue of its own, so that a worker takes only what it can run safely. */
export type QueueName = 'typed' | ProgramLanguage;

/** Comes before the id of an example run, to tell its job from a submission's. */
export const EXAMPLE_RUN_JOB = 'run-';

export interface Job {
  id: string;
  /** How many jobs its owner had waiting. The lowest goes first, so a flood delays only itself. */
  backlog: number;
}

interface Consumer {
  jobsAtOnce: number;
  /** How often it shows that it still works on a job. After two silences another takes the job. */
  heartbeatSeconds: number;
}

/** BullMQ refuses priorities from about two million. */
const LAST_PRIORITY = 1_000_000;
/** A lost job does no harm, so the queue does not wait for the disk. */
const QUEUE_SESSION = '-c synchronous_commit=off';
/** On PostgreSQL, adding in bulk makes temporary tables, which cost as much as this many jobs. */
const FEWEST_IN_BULK = 12;
const COMPLAINT_INTERVAL_MS = 10_000;
/** A batch that is stuck on a dead connection holds up the next for no longer. */
const ADDING_MS = 2000;
const CONNECTING_MS = 3000;
const RETRY_MS = 1000;
const CLOSING_MS = 10_000;

/**
 * BullMQ, on Redis if there is one and on PostgreSQL otherwise. A job holds nothing but the id of a
 * row, so a job that is lost or delivered twice does no harm.
 */
export class Queues {
  private readonly producers = new Map<QueueName, Queue>();
  private readonly senders = new Map<QueueName, (job: Job) => Promise<void>>();
  private readonly workers = new Set<Worker>();
  private readonly running = new Set<Promise<void>>();
  private readonly redis?: Redis;
  private readonly connection: ConnectionOptions;
  private readonly backend?: BackendFactory<never, ConnectionOptions>;
  private complainedAt = 0;

  static async open(
    database: Database,
    redisUrl: string | undefined,
    log: Logger,
  ): Promise<Queues> {
    if (!redisUrl) {
      const client = await database.pool.connect();
      await runMigrations(client).finally(() => client.release(true));
    }
    const queues = new Queues(database.url, redisUrl, log);
    // Cotes starts without Redis, but the first submissions should not miss one that is there.
    const signal = AbortSignal.timeout(CONNECTING_MS);
    if (queues.redis) await once(queues.redis, 'ready', { signal }).catch(() => undefined);
    return queues;
  }

  private constructor(
    databaseUrl: string,
    redisUrl: string | undefined,
    private readonly log: Logger,
  ) {
    if (redisUrl) {
      this.redis = new Redis(redisUrl, { maxRetriesPerRequest: null, retryStrategy: () => 500 });
      this.redis.setMaxListeners(0).on('error', this.complain);
      this.connection = this.redis;
    } else {
      // BullMQ's types tie a queue to one backend at compile time; ours is chosen at run time.
      this.connection = { ...connectionTo(databaseUrl), max: 4, options: QUEUE_SESSION };
      this.backend = createPostgresBackend as never;
    }
  }

  /** Asks for rows to be processed. It never fails: what it drops, the sweeper finds. */
  async signal(name: QueueName, jobs: Job[]): Promise<void> {
    if (this.isRedisDown) return;
    const send = this.senders.get(name) ?? this.openSender(name);
    await Promise.all(jobs.map((job) => send(job)));
  }

  consume(
    name: QueueName,
    { jobsAtOnce, heartbeatSeconds }: Consumer,
    process: (id: string) => Promise<void>,
  ): void {
    const options = {
      connection: this.connection,
      concurrency: jobsAtOnce,
      lockDuration: Math.ceil(2000 * heartbeatSeconds),
      stalledInterval: Math.ceil(1000 * heartbeatSeconds),
      runRetryDelay: RETRY_MS,
    };
    const run = ({ id }: { id?: string }): Promise<void> => {
      const job = process(id!).finally(() => this.running.delete(job));
      this.running.add(job);
      return job;
    };
    this.keepWorker(() => new Worker(name, run, options, this.backend!));
  }

  /** Takes no more jobs, and lets those that run finish, even if the queue cannot be told. */
  async stopConsuming(): Promise<void> {
    const closings = [...this.workers].map((worker) => worker.close());
    this.workers.clear();
    await this.waitBriefly(closings);
    await Promise.allSettled(this.running);
  }

  async close(): Promise<void> {
    await this.waitBriefly([...this.producers.values()].map((producer) => producer.close()));
    this.redis?.disconnect();
  }

  get isRedisDown(): boolean {
    return this.redis !== undefined && this.redis.status !== 'ready';
  }

  /** On PostgreSQL, one whose first connection fails never tries again, and says nothing. */
  private keepWorker(create: () => Worker): void {
    const worker = create();
    worker.on('error', this.complain).on('failed', (_job, error) => this.complain(error));
    this.workers.add(worker);
    const replace = (): void => {
      if (!this.workers.delete(worker)) return;
      worker.close(true).catch(this.complain);
      this.keepWorker(create);
    };
    worker.waitUntilReady().catch(() => setTimeout(replace, RETRY_MS).unref());
  }

  private async waitBriefly(closings: Promise<void>[]): Promise<void> {
    const patience = sleep(this.isRedisDown ? 0 : CLOSING_MS, undefined, { ref: this.isRedisDown });
    await Promise.race([Promise.allSettled(closings), patience]);
  }

  private openSender(name: QueueName): (job: Job) => Promise<void> {
    const addAll = async (batch: Job[]): Promise<void[]> => {
      await Promise.race([this.add(name, batch), sleep(ADDING_MS, undefined, { ref: false })]);
      return [];
    };
    const send = batching(addAll, { most: 1000, atOnce: 1 });
    this.senders.set(name, send);
    return send;
  }

  private async add(name: QueueName, batch: Job[]): Promise<void> {
    // A job that is already waiting is not added again, because it has the same id.
    const jobs = batch.map(({ id, backlog }) => ({
      name,
      data: {},
      opts: {
        jobId: id,
        priority: Math.min(backlog, LAST_PRIORITY),
        removeOnComplete: true,
        removeOnFail: true,
      },
    }));
    const producer = this.producer(name);
    try {
      if (this.redis || jobs.length >= FEWEST_IN_BULK) await producer.addBulk(jobs);
      else await Promise.all(jobs.map(({ data, opts }) => producer.add(name, data, opts)));
    } catch (error) {
      this.complain(error);
      // A queue that could not connect at first remembers the failure for good.
      if (this.producers.get(name) === producer) this.producers.delete(name);
      await producer.close().catch(this.complain);
    }
  }

  private producer(name: QueueName): Queue {
    let producer = this.producers.get(name);
    if (!producer) {
      producer = new Queue(name, { connection: this.connection }, this.backend!) as Queue;
      this.producers.set(name, producer.on('error', this.complain));
    }
    return producer;
  }

  /** An outage raises the same error many times a second. */
  private readonly complain = (error: unknown): void => {
    if (Date.now() - this.complainedAt < COMPLAINT_INTERVAL_MS) return;
    this.complainedAt = Date.now();
    // Not the error itself, which can carry the connection and its secrets.
    this.log.warn(
      { cause: String(error) },
      'the queue is in trouble; submissions wait in the database',
    );
  };
}
