/** Something costly to start that serves one job at a time. */
export interface Reusable {
  readonly alive: boolean;
  close(): Promise<void>;
}

/** Lets a fixed number of tasks run at once, and the others in order of arrival. */
export class Gate {
  private readonly waiting: (() => void)[] = [];

  constructor(private free: number) {}

  async pass<T>(task: () => Promise<T>): Promise<T> {
    if (this.free > 0) this.free -= 1;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return await task();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.free += 1;
    }
  }
}

/** Starts members as they are needed, and replaces those that die. */
export class Pool<Member extends Reusable> {
  private idle: Member[] = [];
  private readonly busy = new Set<Member>();

  constructor(private readonly start: () => Member) {}

  async use<T>(task: (member: Member) => Promise<T>): Promise<T> {
    this.idle = this.idle.filter(({ alive }) => alive);
    const member = this.idle.pop() ?? this.start();
    this.busy.add(member);
    try {
      return await task(member);
    } finally {
      this.busy.delete(member);
      this.idle.push(member);
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.idle.splice(0), ...this.busy].map((member) => member.close()));
  }
}

/** Does the work on the first call and shares the result, but tries again after a failure. */
export function once<T>(work: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () =>
    (result ??= work().catch((error: unknown) => {
      result = undefined;
      throw error;
    }));
}
