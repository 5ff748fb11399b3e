import type { Rate } from '@cotes/contracts';
import type { Logger } from 'pino';

/** What a service may inject besides `Database` and `Queues`. */
export abstract class Settings {
  abstract readonly log: Logger;
  /** The address that users reach, if it is not the one listened on. */
  abstract readonly publicUrl?: string;
  /** How many proxies stand in front, whose X-Forwarded headers are to be believed. */
  abstract readonly proxies: number;
  /** How many requests of each kind one account may make in a minute. */
  abstract readonly rates: Record<Rate, number>;
  /** A bearer token that opens the metrics, and nothing else. */
  abstract readonly metricsToken?: string;
}
