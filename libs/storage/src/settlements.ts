import { EventEmitter } from 'node:events';
import { Client } from 'pg';
import { connectionTo } from './database';

const RECONNECT_MS = 500;

/** Hears, from any process, that a submission has been graded or has failed. */
export class Settlements {
  private readonly watchers = new EventEmitter().setMaxListeners(0);
  private client?: Client;
  private retry?: NodeJS.Timeout;
  closed = false;

  constructor(private readonly url: string) {
    void this.listen();
  }

  /** `woken` resolves when the submission may have settled, or after the time at the latest. */
  watch(submissionId: string, ms: number): { woken: Promise<void>; cancel(): void } {
    const id = submissionId.toLowerCase();
    let wake!: () => void;
    const woken = new Promise<void>((resolve) => (wake = resolve));
    const timer = setTimeout(wake, Math.max(ms, 0));
    this.watchers.on(id, wake);
    const cancel = (): void => {
      clearTimeout(timer);
      this.watchers.off(id, wake);
    };
    return { woken, cancel };
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.retry);
    this.wakeAll();
    await this.client?.end();
  }

  private async listen(): Promise<void> {
    const client = new Client({ ...connectionTo(this.url), application_name: 'cotes-listener' });
    this.client = client;
    const reconnect = (): void => {
      if (this.closed || this.client !== client) return;
      this.client = undefined;
      void client.end();
      this.retry = setTimeout(() => void this.listen(), RECONNECT_MS);
    };
    client.on('error', reconnect).on('end', reconnect);
    client.on('notification', ({ payload = '' }) => this.watchers.emit(payload));
    try {
      await client.connect();
      await client.query('LISTEN submission_settled');
      // Whatever settled while nobody listened was not announced.
      this.wakeAll();
    } catch {
      reconnect();
    }
  }

  private wakeAll(): void {
    for (const id of this.watchers.eventNames()) this.watchers.emit(id);
  }
}
