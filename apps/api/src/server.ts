import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { API_PREFIX } from '@cotes/contracts';
import type { Database, Queues } from '@cotes/storage';
import cookie from '@fastify/cookie';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { SetupService } from './accounts/setup.service';
import { ApiModule } from './api.module';
import type { DemoAccounts } from './demo/demo-accounts.service';
import { DemoService } from './demo/demo.service';
import { createFastify } from './http/fastify';
import type { Settings } from './settings';
import { SimulationService } from './simulation/simulation.service';
import { serveWebApp } from './web/web-app';

export interface ApiOptions extends Settings {
  database: Database;
  queues: Queues;
  host: string;
  /** 0 takes any free port. */
  port: number;
  /** Where to keep the demo's accounts. With it, the demo course is made or brought up to date. */
  demoFile?: string;
  /** Whether the demo course gets its simulated class. */
  simulate?: boolean;
}

export interface RunningApi {
  url: string;
  demo?: DemoAccounts;
  /** The secret of the link that creates the administrator, while there is none. */
  setupToken?: string;
  close(): Promise<void>;
}

export async function startApi(options: ApiOptions): Promise<RunningApi> {
  const { database, queues, host, port, demoFile } = options;
  const fastify = createFastify(options);
  await fastify.register(cookie);
  serveWebApp(fastify, join(__dirname, 'web'));
  const app = await NestFactory.create<NestFastifyApplication>(
    ApiModule.using(database, queues, options),
    new FastifyAdapter(fastify as never),
    { logger: false, abortOnError: false, bodyParser: false },
  );
  try {
    await app.setGlobalPrefix(API_PREFIX).init();
    const demo = demoFile ? await app.get(DemoService).install(demoFile) : undefined;
    const setupToken = demo ? undefined : await app.get(SetupService).offerLink();
    await app.listen({ host, port });
    const address = `${host.includes(':') ? `[${host}]` : host}:${(fastify.server.address() as AddressInfo).port}`;
    const url = `http://${address}`;
    if (demo && options.simulate) app.get(SimulationService).start(url);
    return { url, demo, setupToken, close: () => app.close() };
  } catch (error) {
    await app.close();
    throw error;
  }
}
