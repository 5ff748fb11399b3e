import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startApi } from '@cotes/api';
import {
  Database,
  EmbeddedPostgres,
  lockFolder,
  migrate,
  Queues,
  StartFailure,
} from '@cotes/storage';
import { startWorker } from '@cotes/worker';
import { destination, pino, stdTimeFunctions } from 'pino';
import { readConfiguration } from './configuration';
import { serveHealth } from './health';
import { checkPort } from './port';
import { reach } from './reach';
import { welcome } from './welcome';

/** Which parts of the system this process runs. */
export interface Plan {
  api?: { host: string; port: number };
  worker?: boolean;
  /** Where a lone worker answers health checks. */
  health?: { host: string; port: number };
  demo?: boolean;
  dataDir?: string;
}

type Stop = () => Promise<void>;

/** How long a part may hold up the rest of a shutdown. Nothing is lost by cutting one short. */
const STOP_SECONDS = 15;

/** Starts each part after those it needs, and hands over the way to stop it. */
async function start(plan: Plan, onStop: (stop: Stop, seconds?: number) => void): Promise<void> {
  const configuration = readConfiguration(process.env);
  const log = pino(
    {
      level: configuration.COTES_LOG_LEVEL,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    destination(2),
  );
  let url = configuration.DATABASE_URL;
  const folder =
    plan.dataDir !== undefined && (plan.demo || !url) ? resolve(plan.dataDir) : undefined;
  if (folder) onStop(await lockFolder(folder));
  const address = plan.api ?? plan.health;
  if (address) await checkPort(address.host, address.port);
  if (!url) {
    if (!folder) throw new StartFailure('Set DATABASE_URL, or run everything with `cotes serve`.');
    const postgres = await EmbeddedPostgres.start(folder);
    onStop(() => postgres.stop());
    url = postgres.url;
  }

  const database = new Database(url);
  onStop(() => database.close());
  await reach(database);
  await migrate(database.pool);
  const queues = await Queues.open(database, configuration.REDIS_URL, log);
  onStop(() => queues.close());

  if (plan.worker) {
    const { COTES_THREADS: threads, COTES_SWEEP_SECONDS: sweepSeconds } = configuration;
    const worker = await startWorker({
      database,
      queues,
      log,
      threads,
      sweepSeconds,
      languages: configuration.COTES_LANGUAGES,
    });
    onStop(() => worker.close(), configuration.COTES_STOP_SECONDS);
    if (!plan.api) console.log('A Cotes worker is running.');
  }
  if (plan.health) {
    const health = await serveHealth(plan.health, database, queues);
    onStop(() => health.close());
    console.log(`Its health is at ${health.url}`);
  }
  if (plan.api) {
    const { COTES_PUBLIC_URL: publicUrl, COTES_PROXIES: proxies } = configuration;
    const demoFile = folder && plan.demo ? join(folder, 'demo-accounts.json') : undefined;
    const api = await startApi({
      ...plan.api,
      database,
      queues,
      log,
      publicUrl,
      proxies,
      rates: {
        submissions: configuration.COTES_RATE_SUBMISSIONS,
        previews: configuration.COTES_RATE_PREVIEWS,
        drafts: configuration.COTES_RATE_DRAFTS,
        reads: configuration.COTES_RATE_READS,
        changes: configuration.COTES_RATE_CHANGES,
      },
      metricsToken: configuration.COTES_METRICS_TOKEN,
      demoFile,
      simulate: configuration.COTES_SIMULATE,
    });
    onStop(() => api.close());
    console.log(welcome(api, publicUrl, demoFile));
  }
}

/** Runs until a signal comes, then stops the parts in reverse and ends the process. */
export async function run(plan: Plan): Promise<never> {
  // The handlers stay on, since Ctrl-C under npm arrives twice.
  const signalled = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  const stops: { stop: Stop; seconds: number }[] = [];
  try {
    await start(plan, (stop, seconds = STOP_SECONDS) => stops.unshift({ stop, seconds }));
    await signalled;
  } catch (error) {
    console.error(error instanceof StartFailure ? error.message : error);
    process.exitCode = 1;
  }
  for (const { stop, seconds } of stops) {
    await Promise.race([stop().catch(console.error), sleep(1000 * seconds)]);
  }
  process.exit();
}
