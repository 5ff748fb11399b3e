import { backstop } from './backstop';
import { SandboxError } from '../job';
import type { Reusable } from '../pool';
import { Jail, type JailPlan } from './jail';
import { type Listener, OUT_OF_TIME } from './once';

const HEADER = 5;
const [END, PRINTED, CHANNEL, READY] = [0, 1, 2, 3];

/**
 * A jailed process of ours that stays up between jobs. A request is a 32-bit length and that many
 * bytes. A reply is a series of frames, each a kind, a 32-bit length and that many bytes; the last
 * is END and holds an exit status. READY comes once, when the server has started.
 */
export class Server implements Reusable {
  alive = true;
  served = 0;
  private readonly jail: Jail;
  /** Why the server ended. */
  private readonly gone: Promise<string>;
  private ready = false;
  private unread: Buffer = Buffer.alloc(0);
  private onFrame?: (kind: number, payload: Buffer) => void;
  private onGone?: (why: string) => void;

  constructor(plan: JailPlan) {
    this.jail = new Jail(plan);
    let log = '';
    this.jail.printed.on('data', (chunk: Buffer) => (log = (log + chunk.toString()).slice(-1000)));
    this.jail.channel.on('data', (chunk: Buffer) => this.receive(chunk));
    this.gone = this.jail.ended.then((status) => `status ${status}. ${log}`.trim(), String);
    void this.gone.then((why) => {
      this.alive = false;
      this.onGone?.(why);
    });
  }

  /** Gives the job's exit status. The server is sacrificed if the job has to be stopped. */
  async request(body: Buffer, cpuSeconds: number, listener: Listener): Promise<number> {
    let stopped = false;
    const stop = (): void => {
      stopped = this.ready;
      void this.close();
    };
    const cancel = backstop(this.jail, cpuSeconds, stop);
    const length = Buffer.alloc(4);
    length.writeUInt32BE(body.length);
    this.served += 1;
    this.jail.hold(true);
    try {
      return await new Promise<number>((resolve, reject) => {
        this.onGone = (why) =>
          stopped
            ? resolve(OUT_OF_TIME)
            : reject(new SandboxError(`A language server ended: ${why}`));
        this.onFrame = (kind, payload) => {
          if (kind === END) resolve(payload[0]);
          else if (kind === PRINTED && !listener.printed(payload)) stop();
          else if (kind === CHANNEL && !listener.channel(payload)) stop();
        };
        this.jail.channel.write(Buffer.concat([length, body]));
      });
    } finally {
      cancel();
      this.onFrame = this.onGone = undefined;
      if (this.alive) this.jail.hold(false);
    }
  }

  async close(): Promise<void> {
    this.alive = false;
    this.jail.hold(true);
    this.jail.kill();
    await this.gone;
  }

  private receive(chunk: Buffer): void {
    this.unread = Buffer.concat([this.unread, chunk]);
    while (this.alive && this.unread.length >= HEADER) {
      const end = HEADER + this.unread.readUInt32BE(1);
      if (this.unread.length < end) return;
      if (this.unread[0] === READY) this.ready = true;
      else this.onFrame?.(this.unread[0], this.unread.subarray(HEADER, end));
      this.unread = this.unread.subarray(end);
    }
  }
}
