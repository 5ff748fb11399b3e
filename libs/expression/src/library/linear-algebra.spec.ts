import { Budget, evaluate, parse, valueToJson } from '..';

const run = (source: string, budget?: Budget) => evaluate(parse(source), new Map(), budget);

const SINGULAR = '[10, 6, -2, 1; 10, 10, -5, 0; -2, 2, -2, 1; 1, 3, -2, 3]';
const DEFICIENT = '[3, 4, 7, -2; 5, 4, 9, 3; 1, -1, 0, 3; 1, -1, 0, 0]';
const MODEL = '[2, -1, 0; -1, 2, -1; 0, -1, 2]';
const banded = (last: string) =>
  `tridiagonal_matrix([1, 1, 1, 1, 1], [1, 2, 3, 4, 5, ${last}], [1, 1, 1, 1, 1])`;

it.each([
  ['inverse(pascal(5))[5]', '[1, -4, 6, -4, 1]'],
  [`doolittle(${SINGULAR}).U`, '[10, 6, -2, 1; 0, 4, -3, -1; 0, 0, 0, 2; 0, 0, 0, 7/2]'],
  [`solution_set(${SINGULAR}, [-2, 0, 2, 1]).directions`, '[[-1/4, 3/4, 1, 0]]'],
  ['solution_set([5, 3, -11; 4, -5, 4; 3, -13, 19], [13, 18, 22]).consistent', 'false'],
  [`1 - ldl(${banded('1')}).d[6]`, '7/33'],
  [`det(${banded('7/33')})`, '0'],
  ['qr([2, 1, 3; 1, 3, 1; 2, 8, 5]).Q', '[2/3, -11/15, 2/15; 1/3, 2/15, -14/15; 2/3, 2/3, 1/3]'],
  [`qr(${DEFICIENT}).R`, '[6, 5, 11, 2; 0, 3, 3, -3; 0, 0, 0, 0; 0, 0, 0, 3]'],
  [`spectral_radius(gauss_seidel_matrix(${MODEL}))`, '1/2'],
  [`jacobi(${MODEL}, [1, 0, 1], [0, 0, 0], 3).value`, '[3/4, 1/2, 3/4]'],
  ['eig_symmetric([1, 1, 1; 1, 1, 1; 1, 1, 1]).values', '[0, 0, 3]'],
  ['eigenvalues([202, -262, -369; -176, 440, 504; 228, -462, -561])[3]', '78'],
  ['eigenvalues([7, 6, 2; 1, 2, -2; -1, 1, 2])', '[3/2 - sqrt(15)*i/2, 3/2 + sqrt(15)*i/2, 8]'],
  ['norm(-3)', '3'],
  ['det(tridiagonal_matrix(ones(199), 2*ones(200), ones(199)))', '201'],
  ['jacobi_eigen(hilbert(40), 1e-10).converged', 'true'],
  ['norm([3*i, 4])', 'float(5)'],
  ['[2, 1; 1, 1]^-1', '[1, -1; -1, 2]'],
])('gives %s as that very value', (source, expected) => {
  expect(run(source)).toEqual(run(expected));
});

it('rounds a result when an argument is inexact, but keeps the exact argument whole', () => {
  expect(run('solve(hilbert(14), float(identity(14)[1]))[1]')).toBe(196);
  expect(run('eigenvalues(float([2, 1; 1, 2]))')).toEqual([1, 3]);
});

it('factors larger matrices in doubles, with the same signs', () => {
  expect(valueToJson(run('qr(float(pascal(10))).R[1, 1]'))).toBeCloseTo(Math.sqrt(10), 14);
  expect(run("cholesky(float(pascal(10)*pascal(10)'))")).toEqual(run('float(pascal(10))'));
});

it('runs to a tolerance in doubles', () => {
  expect(run(`sor(${MODEL}, [1, 0, 1], [0, 0, 0], 1.2, 1e-10).value[2]`)).toBeCloseTo(1, 9);
});

it.each([
  ['solve([1, 2; 2, 4], [1, 2])', /singular/],
  ['solve([1, 2; 3, 4], [1, 2, 3])', /2 entries, not 3/],
  ['inv([1, i; 2, 3])', /real numbers, not a 2 by 2 matrix with complex entries/],
  [`cholesky(${banded('7/33')})`, /not positive definite/],
  ['eig_symmetric([1, 2; 3, 4])', /\(2, 1\) and \(1, 2\) differ/],
  ['gauss([0, 1; 1, 0], [1, 1], "none")', /Pivot 1 is zero/],
  ['fit([1, 2], [1, 2], [1])', /list of real functions/],
  ['singular_values([1e400, 1; 1, 1])', /overflows/],
  ['eigenvalues(pascal(150))', /too much work/],
])('says why %s fails', (source, message) => {
  expect(() => run(source)).toThrow(message);
});

it("charges exact arithmetic to the caller's budget", () => {
  expect(() => run('inverse(hilbert(30))', new Budget(50_000, 10_000))).toThrow(/too much work/);
});
