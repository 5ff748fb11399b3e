import { backstop } from './backstop';
import { limits } from '../limits';
import { Jail, type JailPlan } from './jail';

/** The exit status of a process that ran out of processor time: 128 + SIGXCPU. */
export const OUT_OF_TIME = 152;
export const KILLED = 137;

/** Receives a jail's two streams. Returning false stops the jail. */
export interface Listener {
  channel(chunk: Buffer): boolean;
  printed(chunk: Buffer): boolean;
}

type TimedPlan = JailPlan & { cpuSeconds: number };

/** Runs a command in a jail of its own, and gives its exit status. */
export async function runOnce(plan: TimedPlan, listener: Listener): Promise<number> {
  const jail = new Jail(plan);
  let expired = false;
  const cancel = backstop(jail, plan.cpuSeconds, () => {
    expired = true;
    jail.kill();
  });
  jail.channel.end();
  for (const stream of ['channel', 'printed'] as const) {
    jail[stream].on('data', (chunk: Buffer) => listener[stream](chunk) || jail.kill());
  }
  const status = await jail.ended.finally(cancel);
  return expired ? OUT_OF_TIME : status;
}

/** Runs a tool, and gathers what it sends back and what it prints. */
export async function runTool(
  plan: TimedPlan,
): Promise<{ status: number; sent: Buffer; printed: string }> {
  const [sent, printed]: Buffer[][] = [[], []];
  let room: number = limits.resultBytes;
  const into = (chunks: Buffer[]) => (chunk: Buffer) => {
    room -= chunk.length;
    if (room >= 0) chunks.push(chunk);
    return room >= 0;
  };
  const status = await runOnce(plan, { channel: into(sent), printed: into(printed) });
  return { status, sent: Buffer.concat(sent), printed: Buffer.concat(printed).toString() };
}
