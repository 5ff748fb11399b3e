import type { Logger } from 'pino';

/** What a service may inject besides `Database` and `Queues`. */
export abstract class Settings {
  abstract readonly log: Logger;
  /** The address that users reach, if it is not the one listened on. */
  abstract readonly publicUrl?: string;
  /** How many proxies stand in front, whose X-Forwarded headers are to be believed. */
  abstract readonly proxies: number;
}
