import { batching, batchingRows } from './batching';

it('joins the calls of one turn, and fails only those of a batch that fails', async () => {
  const batches: number[][] = [];
  const double = batching(
    async (batch: number[]) => {
      batches.push(batch);
      if (batch.includes(3)) throw new Error('three');
      return batch.map((x) => 2 * x);
    },
    { most: 2, atOnce: 1 },
  );
  const results = [1, 2, 3, 4, 5].map((x) => double(x).catch(({ message }) => message));
  expect(await Promise.all(results)).toEqual([2, 4, 'three', 'three', 10]);
  expect(await double(6)).toBe(12);
  expect(batches).toEqual([[1, 2], [3, 4], [5], [6]]);
});

it('gives each call its own row, whatever the order and the gaps', async () => {
  const find = batchingRows(async (json) =>
    JSON.parse(json)
      .filter(({ x }) => x !== 2)
      .reverse(),
  );
  expect(await Promise.all([1, 2, 3].map((x) => find({ x })))).toEqual([
    { x: 1 },
    undefined,
    { x: 3 },
  ]);
});
