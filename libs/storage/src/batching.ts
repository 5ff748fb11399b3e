interface Waiting<Given, Result> {
  given: Given;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/**
 * Joins the calls of one turn of the event loop into one run, which gives a result for each, in
 * order. An idle process so adds no delay, and a busy one pays for fewer round trips. While `atOnce`
 * runs are under way, calls gather for the next.
 */
export function batching<Given, Result>(
  run: (batch: Given[]) => Promise<Result[]>,
  { most = 100, atOnce = Infinity } = {},
): (given: Given) => Promise<Result> {
  const waiting: Waiting<Given, Result>[] = [];
  let running = 0;

  async function settle(batch: Waiting<Given, Result>[]): Promise<void> {
    running++;
    try {
      const results = await run(batch.map(({ given }) => given));
      batch.forEach((call, index) => call.resolve(results[index]));
    } catch (error) {
      for (const call of batch) call.reject(error);
    }
    running--;
    if (waiting.length > 0) flush();
  }

  function flush(): void {
    while (waiting.length > 0 && running < atOnce) void settle(waiting.splice(0, most));
  }

  return (given) =>
    new Promise((resolve, reject) => {
      if (waiting.push({ given, resolve, reject }) === 1) setImmediate(flush);
    });
}

/**
 * The same for a statement that finds at most one row for each call. It reads the calls from JSON,
 * each with its `index`, and returns that column with the row. One value that PostgreSQL refuses
 * fails the whole batch, so give it validated values only.
 */
export function batchingRows<Given extends object, Row>(
  query: (json: string) => Promise<(Row & { index: number })[]>,
): (given: Given) => Promise<Row | undefined> {
  return batching(async (batch: Given[]) => {
    const found: (Row | undefined)[] = [];
    const json = JSON.stringify(batch.map((given, index) => ({ ...given, index })));
    for (const { index, ...row } of await query(json)) found[index] = row as Row;
    return found;
  });
}
