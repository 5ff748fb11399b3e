// Students' programs depend on these signatures, so none may change. `cotes check` runs the labs'
// own programs.
import { shippedProblems } from '@cotes/problems';
import { starterFile } from '@cotes/sandbox';
import { everyLanguage, sandboxSuites } from '../../libs/sandbox/src/testing/jobs';

const SIGNATURES = [
  'ieee_bytes(x): vector',
  'bisection(f, a, b, tol): real',
  'newton(f, df, x0, tol, max_iter): real',
  'secant(f, x0, x1, tol, max_iter): real',
  'steffensen(g, x0, tol, max_iter): real',
  'newton_system(F, J, x0, tol, max_iter): vector',
  'lagrange(xs, ys, x): real',
  'aitken(xs, ys, x): real',
  'hermite(xs, ys, dys, x): real',
  'spline(xs, ys, x): real',
  'divided_differences(xs, ys): vector',
  'least_squares(xs, ys, degree): vector',
  'richardson(f, x, h, m): real',
  'trapezoid(f, a, b, n): real',
  'simpson(f, a, b, n): real',
  'romberg(f, a, b, m): real',
  'adaptive_simpson(f, a, b, tol): real',
  'gauss_legendre(f, a, b, n): real',
  'gauss_solve(A, b): vector',
  'lu(A): matrix, matrix, matrix',
  'cholesky(A): matrix',
  'qr(A): matrix, matrix',
  'tridiagonal(lower, diagonal, upper, b): vector',
  'jacobi(A, b, x0, sweeps): vector',
  'gauss_seidel(A, b, x0, sweeps): vector',
  'sor(A, b, x0, omega, sweeps): vector',
  'jacobi_eigen(A, tol): vector, matrix',
  'euler(f, t0, y0, t1, n): real',
  'backward_euler(f, dfdy, t0, y0, t1, n): real',
  'rk4(f, t0, y0, t1, n): real',
];

const labs = shippedProblems().filter(({ id }) => id.startsWith('lab-'));

it.each(SIGNATURES)('ships a lab for %s', (wanted) => {
  const id = `lab-${wanted.split('(')[0].replaceAll('_', '-')}`;
  const parts = labs.find((lab) => lab.id === id)?.parts ?? [];
  expect(parts.map((part) => [part.id, part.type])).toEqual([['code', 'code']]);
  const [{ signature, solutions, right, wrong }] = parts;
  const parameters = signature.parameters.map(({ name }) => name).join(', ');
  const results = signature.results.map(({ type }) => type).join(', ');
  expect(`${signature.name}(${parameters}): ${results}`).toBe(wanted);
  expect(Object.keys(solutions)).toEqual(expect.arrayContaining(['javascript', 'python']));
  expect(right.length).toBeGreaterThanOrEqual(2);
  expect(wrong.filter(({ diagnosis }) => diagnosis).length).toBeGreaterThanOrEqual(5);
});

sandboxSuites()(everyLanguage, (run, language) => {
  it('compiles every starter file, and finds its function', async () => {
    const faults = await Promise.all(
      labs.map(async ({ id, parts: [{ signature, forbid }] }) => {
        const source = starterFile(signature, language);
        const { fault } = await run(source, { signature, forbid, cases: [] });
        return fault ? [{ id, fault }] : [];
      }),
    );
    expect(faults.flat()).toEqual([]);
  }, 300_000);
});
