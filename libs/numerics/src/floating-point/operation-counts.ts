/** Exact operation counts of the textbook algorithms on full data. A subtraction is an addition. */
export interface OperationCount {
  additions: number;
  multiplications: number;
  divisions: number;
  total: number;
}

const pairs = (n: number): number => (n * (n - 1)) / 2;
const squares = (n: number): number => ((n - 1) * n * (2 * n - 1)) / 6;

/** Additions, multiplications and divisions. n is the degree for Horner, else the size. */
const COUNTS = {
  horner: (n) => [n, n, 0],
  dot: (n) => [n - 1, n, 0],
  matrix_vector: (n) => [n * (n - 1), n * n, 0],
  matrix_product: (n) => [n * n * (n - 1), n ** 3, 0],
  substitution: (n) => [pairs(n), pairs(n), n],
  lu: (n) => [squares(n), squares(n), pairs(n)],
  gauss: (n) => [squares(n) + 2 * pairs(n), squares(n) + 2 * pairs(n), pairs(n) + n],
  cholesky: (n) => [(n ** 3 - n) / 6, (n ** 3 - n) / 6, pairs(n)],
  tridiagonal: (n) => [3 * (n - 1), 3 * (n - 1), 2 * n - 1],
  divided_differences: (n) => [2 * pairs(n), 0, pairs(n)],
} satisfies Record<string, (n: number) => number[]>;

export type CountedMethod = keyof typeof COUNTS;
export const COUNTED_METHODS = Object.keys(COUNTS) as CountedMethod[];

export function operationCount(method: CountedMethod, n: number): OperationCount {
  const [additions, multiplications, divisions] = COUNTS[method](n);
  return { additions, multiplications, divisions, total: additions + multiplications + divisions };
}
