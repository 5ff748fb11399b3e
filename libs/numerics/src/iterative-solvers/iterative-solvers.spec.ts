import { doubles } from '../arithmetic';
import { spectralRadius } from '../eigenvalues';
import { buildMatrix, roundedEntry } from '../matrices';
import { failure } from '../matrices/testing/samples';
import {
  bestRelaxation,
  gaussSeidelSweep,
  iterationMatrix,
  jacobiSweep,
  relaxationSweep,
  runSweeps,
} from '.';

const n = 6;
const A = buildMatrix(n, n, (i, j) => [2, -1][Math.abs(i - j)] ?? 0);
const [b, zeros] = [
  [1, 0, 0, 0, 0, 1],
  [0, 0, 0, 0, 0, 0],
];
const mu = Math.cos(Math.PI / (n + 1));

it.each([
  ['Jacobi', jacobiSweep(doubles, A), mu],
  ['Gauss–Seidel', gaussSeidelSweep(doubles, A), mu ** 2],
  [
    'relaxation',
    relaxationSweep(doubles, A, 1.2),
    (0.6 * mu + Math.sqrt(0.36 * mu ** 2 - 0.2)) ** 2,
  ],
])('%s converges at the spectral radius that theory gives', (_, sweep, radius) => {
  expect(roundedEntry(spectralRadius(iterationMatrix(doubles, sweep, n)))).toBeCloseTo(radius, 14);
  const run = runSweeps(doubles, sweep, b, zeros, { tolerance: 1e-12 });
  expect(run).toMatchObject({ converged: true, stopped: 'tolerance', steps: run.iterates.length });
  expect((1 - run.iterates[31][2]) / (1 - run.iterates[30][2])).toBeCloseTo(radius, 4);
});

it("finds the best factor by Young's formula", () => {
  expect(bestRelaxation(A).omega).toBeCloseTo(2 / (1 + Math.sin(Math.PI / (n + 1))), 15);
});

it('searches where the formula does not hold', () => {
  // Jacobi's eigenvalues are ±i/2, for which the best factor is 2/(1 + √(1 + 1/4)).
  const best = bestRelaxation([
    [2, 1],
    [-1, 2],
  ]);
  expect(best.method).toBe('search');
  expect(best.omega).toBeCloseTo(2 / (1 + Math.sqrt(1.25)), 7);
  expect(
    bestRelaxation([
      [4, 1, 1],
      [1, 4, 1],
      [1, 1, 4],
    ]).method,
  ).toBe('search');
  expect(() =>
    bestRelaxation([
      [1, 2],
      [2, 1],
    ]),
  ).toThrow(failure('diverged'));
});

it('reports divergence and a zero diagonal', () => {
  const run = (maxSteps: number) =>
    runSweeps(
      doubles,
      jacobiSweep(doubles, [
        [1, 9],
        [9, 1],
      ]),
      [1, 1],
      [0, 0],
      { tolerance: 1e-6, maxSteps },
    );
  expect(run(10)).toMatchObject({ converged: false, stopped: 'out-of-budget' });
  expect(() => run(1000)).toThrow(failure('diverged'));
  expect(() =>
    jacobiSweep(doubles, [
      [0, 1],
      [1, 0],
    ]),
  ).toThrow(failure('division-by-zero'));
});
