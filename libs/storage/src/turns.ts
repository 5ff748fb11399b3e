interface Line {
  running: number;
  waiting: (() => void)[];
}

/** Lets a few pieces of work with one key run at once. The rest wait here, and hold up no other key. */
export class Turns {
  private readonly lines = new Map<string, Line>();

  /** A limit that changes is read again whenever work arrives or ends. */
  constructor(private readonly atOnce: number | (() => number)) {}

  async take<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
    const line = this.lines.get(key) ?? { running: 0, waiting: [] };
    this.lines.set(key, line);
    await new Promise<void>((resolve) => {
      line.waiting.push(resolve);
      this.admit(line);
    });
    try {
      return await work();
    } finally {
      line.running--;
      this.admit(line);
      if (line.running === 0) this.lines.delete(key);
    }
  }

  private admit(line: Line): void {
    const most = typeof this.atOnce === 'number' ? this.atOnce : this.atOnce();
    for (; line.running < most && line.waiting.length > 0; line.running++) line.waiting.shift()!();
  }
}
