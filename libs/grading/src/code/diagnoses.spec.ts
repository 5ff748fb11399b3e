// These labs list no mistakes, so every explanation here is one that nobody foresaw.
import { integer, labOf, markerOf, matrix, real, useSandbox, vector } from './testing/labs';

const sandbox = useSandbox();
const hidden = (fields: object) => ({ id: 'hidden', title: 'Hidden', repeat: 5, ...fields });
const examples = (...each: object[]) => ({
  id: 'examples',
  title: 'Examples',
  visible: true,
  each,
});
const random = 'matrix(index + 1, index + 1, (r, c) -> random_real(-1, 1))';

describe('a one-step method', () => {
  const { outcome, report } = markerOf(
    sandbox,
    labOf({
      signature: {
        name: 'rk4',
        parameters: [
          { name: 'f', type: 'function', takes: 2 },
          real('t0'),
          real('y0'),
          real('t1'),
          integer('n'),
        ],
        results: [real('y')],
      },
      answer: 'rk4(f, t0, y0, t1, n).value',
      truth: 'ode_solution(f, t0, y0, t1).value',
      defaults: { f: '(t, y) -> sin(t) - 2*y', t0: 0, y0: 1, t1: 1 },
      cases: [
        {
          id: 'order',
          title: 'Order',
          repeat: 5,
          with: { n: '2^(index + 1)' },
          study: { step: '1/n', order: 4 },
        },
        hidden({ with: { n: 'index + 2', t1: 'random_real(1, 2)' } }),
      ],
    }),
  );
  const source = `function rk4(f, t0, y, t1, n) {
    const h = (t1 - t0) / n;
    for (let i = 0; i < n; i++) {
      const t = t0 + i * h, k1 = f(t, y), k2 = f(t + h / 2, y + h * k1 / 2);
      const k3 = f(t + h / 2, y + h * k2 / 2), k4 = f(t + h, y + h * k3);
      y += h * (k1 + 2 * k2 + 2 * k3 + k4) / 6;
    }
    return y;
  }`;

  it.each([
    ['', '', 'correct'],
    ['i < n', 'i <= n', 'off-by-one'],
    ['i < n', 'i < n - 1', 'off-by-one'],
    ['const h', 'n--; const h', 'off-by-one'],
    ['const h', 'const g = f; f = (a, b) => g(b, a); const h', 'arguments-swapped'],
    ['y + h * k2 / 2', 'y + h * k1 / 2', 'wrong-stage'],
    ['f(t + h, y', 'f(t, y', 'wrong-time'],
    ['/ 6', '/ 4', 'wrong-update'],
    ['const h', 'y = 0; const h', 'argument-ignored'],
    ['return y', 'return Math.fround(y)', 'single-precision'],
    ['return y', 'return +y.toFixed(6)', 'rounded-result'],
    ['return y', 'return -y', 'sign'],
    ['return y', 'return 3 * y * 0.333333', 'inexact-constant'],
    ['return y', 'return [t1, y]', 'wrong-shape'],
    ['return y', 'return y / k5', 'runtime-error'],
    ['const h', 'n = 500; const h', 'other-method'],
  ])('with %j as %j is %s', async (old, next, expected) => {
    expect(await outcome(source, old, next)).toBe(expected);
  });

  it('shows order 4, and an error that is all the method’s', async () => {
    const { observedOrder, convergence } = (await report(source)).analysis;
    expect(Math.abs(observedOrder! - 4)).toBeLessThan(0.15);
    for (const { error, methodError, roundingError } of convergence!.points) {
      expect(roundingError).toBeLessThan(1e-15);
      expect(error).toBeCloseTo(methodError, 14);
    }
  });
});

describe('a rule that is linear in f', () => {
  const { report } = markerOf(
    sandbox,
    labOf({
      signature: {
        name: 'trapezoid',
        parameters: [{ name: 'f', type: 'function' }, real('a'), real('b'), integer('n')],
        results: [real('s')],
      },
      answer: 'trapezoid(f, a, b, n)',
      linearIn: 'f',
      defaults: { f: 'x -> exp(x)', a: 1, b: 3 },
      cases: [examples({ n: 4 }), hidden({ with: { n: 'index + 4' } })],
    }),
  );
  const sumOf = (term: string) => `function trapezoid(f, a, b, n) {
    let [s, h] = [0, (b - a) / n];
    for (let i = 0; i <= n; i++) s += ${term};
    return s * h;
  }`;

  it('has its weights measured', async () => {
    const { analysis, diagnoses } = await report(sumOf('f(a + i * h)'));
    expect(diagnoses[0].code).toBe('wrong-weights');
    expect(analysis.rule!.nodes.map(({ x, weight, expected }) => [x, weight, expected])).toEqual([
      [1, 0.5, 0.25],
      [1.5, 0.5, 0.5],
      [2, 0.5, 0.5],
      [2.5, 0.5, 0.5],
      [3, 0.5, 0.25],
    ]);
  });

  it.each([
    ['(i % n ? 1 : 0.5) * f(a + i * h) / h', 'wrong-scale'],
    ['i % n ? a + i * h : f(a + i * h) / 2', 'term-without-function'],
  ])('with the term %s is %s', async (term, code) => {
    expect((await report(sumOf(term))).diagnoses[0].code).toBe(code);
  });

  it('is given no weights when it is not linear', async () => {
    const { analysis, diagnoses } = await report(sumOf('f(a + i * h) ** 2'));
    expect([analysis.rule, diagnoses[0].code]).toEqual([undefined, 'wrong-result']);
  });
});

describe('an allowance that follows conditioning', () => {
  const { report } = markerOf(
    sandbox,
    labOf({
      signature: {
        name: 'slope',
        parameters: [{ name: 'f', type: 'function' }, real('h')],
        results: [real('d')],
      },
      answer: '(f(h) - f(-h))/(2*h)',
      defaults: { f: 'x -> exp(x)' },
      cases: [examples({ h: 1 }, { h: 1e-6 }), hidden({ with: { h: '10^-index' } })],
    }),
  );

  it('grows as 1/h for a difference quotient', async () => {
    const { status, analysis } = await report(
      'const slope = (f, h) => f(h) / (2 * h) - f(-h) / (2 * h);',
    );
    const [coarse, fine] = analysis.examples!.map(({ allowed }) => allowed!);
    expect(status).toBe('correct');
    expect(coarse).toBeLessThan(1e-11);
    expect(fine / coarse).toBeGreaterThan(1e4);
    expect(fine / coarse).toBeLessThan(1e6);
  });
});

describe('elimination', () => {
  const factor = `function factor(A) {
    const n = A.length, U = A.map((r) => [...r]), L = A.map((r) => r.map(() => 0));
    const P = A.map((r, i) => r.map((_, j) => +(i === j)));
    for (let k = 0; k < n; k++) {
      let p = k;
      for (let i = k; i < n; i++) if (Math.abs(U[i][k]) > Math.abs(U[p][k])) p = i;
      for (const M of [P, L, U]) [M[k], M[p]] = [M[p], M[k]];
      L[k][k] = 1;
      for (let i = k + 1; i < n; i++) {
        L[i][k] = U[i][k] / U[k][k];
        for (let j = k; j < n; j++) U[i][j] -= L[i][k] * U[k][j];
      }
    }
    return [P, L, U];
  }`;
  const lu = markerOf(
    sandbox,
    labOf({
      signature: {
        name: 'factor',
        parameters: [matrix('A')],
        results: ['P', 'L', 'U'].map(matrix),
      },
      answer: '[lu(A).P, lu(A).L, lu(A).U]',
      property: { type: 'plu', matrix: 'A' },
      cases: [hidden({ with: { A: random } })],
    }),
  );
  it.each([
    ['', '', 'correct'],
    [') p = i', ') p = k', 'weak-pivoting'],
    ['of [P, L, U]', 'of [P, U]', 'wrong-product'],
    ['L[k][k] = 1', '', 'not-unit-diagonal'],
    ['let j = k;', 'let j = k + 1;', 'not-triangular'],
    ['return [P,', 'return [P.map((r, i) => r.map((_, j) => P[j][i])),', 'transposed'],
    ['return [P, L, U]', 'return [L, U, P]', 'results-swapped'],
  ])('PA = LU with %j as %j is %s', async (old, next, expected) => {
    expect(await lu.outcome(factor, old, next)).toBe(expected);
  });

  const solve = `${factor}
  function solve(A, b) {
    const [P, L, U] = factor(A), n = b.length, x = P.map((r) => b[r.indexOf(1)]);
    for (let i = 0; i < n; i++) for (let j = 0; j < i; j++) x[i] -= L[i][j] * x[j];
    for (let i = n - 1; i >= 0; x[i] /= U[i][i], i--) for (let j = i + 1; j < n; j++) x[i] -= U[i][j] * x[j];
    return x;
  }`;
  const system = markerOf(
    sandbox,
    labOf({
      signature: { name: 'solve', parameters: [matrix('A'), vector('b')], results: [vector('x')] },
      answer: 'solve(A, b)',
      property: { type: 'linear-system', matrix: 'A', rhs: 'b' },
      defaults: { b: 'random_vector(rows(A), 1, 9)' },
      cases: [
        hidden({ with: { A: 'random_dominant(index + 1)' } }),
        { id: 'hilbert', title: 'Hilbert', with: { A: 'hilbert(11)' } },
        {
          id: 'tiny',
          title: 'A tiny pivot',
          with: { A: '[1e-13, 1, 2; 3, 1, 1; 1, 5, 1]' },
          reveals: { code: 'no-pivoting', message: 'Pivot.' },
        },
      ],
    }),
  );
  it.each([
    ['', '', 'correct'],
    [') p = i', ') p = k', 'no-pivoting'],
    ['return x', 'return x.reverse()', 'reversed'],
    ['return x', 'return b', 'input-returned'],
    ['= factor(A)', '= factor(A.map((r, i) => r.map((_, j) => A[j][i])))', 'indices-swapped'],
    ['j < n; j++) x', 'j <= n; j++) x', 'not-finite'],
  ])('A x = b with %j as %j is %s', async (old, next, expected) => {
    expect(await system.outcome(solve, old, next)).toBe(expected);
  });
});

describe('other properties', () => {
  const symmetric = [
    hidden({ with: { p: 'random_real(3, 4)', q: 'random_real(1, 2)', A: '[p, q; q, p]' } }),
  ];
  const eigen = markerOf(
    sandbox,
    labOf({
      signature: {
        name: 'g',
        parameters: [matrix('A')],
        results: [vector('values'), matrix('vectors')],
      },
      answer: '[eig_symmetric(A).values, eig_symmetric(A).vectors]',
      property: { type: 'eigenpairs', matrix: 'A' },
      cases: symmetric,
    }),
  );
  it.each([
    ['[p + q, p - q], [[3, -1], [3, 1]]', 'correct'],
    ['[p - q, p + q], [[1, 1], [-1, 1]]', 'correct'],
    ['[p + q, p + q], [[1, 2], [1, 2]]', 'dependent-vectors'],
    ['[p + q, p - q], [[1, 0], [1, 0]]', 'dependent-vectors'],
    ['[p, p], [[1, 0], [0, 1]]', 'not-eigenpairs'],
  ])('eigenpairs %s are %s', async (results, expected) => {
    expect(await eigen.outcome(`const g = ([[p, q]]) => [${results}];`)).toBe(expected);
  });

  const cholesky = markerOf(
    sandbox,
    labOf({
      signature: { name: 'g', parameters: [matrix('A')], results: [matrix('L')] },
      answer: 'cholesky(A)',
      property: { type: 'cholesky', matrix: 'A' },
      cases: symmetric,
    }),
  );
  it.each([
    ['[[r, 0], [q / r, s]]', 'correct'],
    ['[[r, q / r], [0, s]]', 'transposed'],
    ['[[r, 0], [q / r, -s]]', 'not-positive-diagonal'],
    ['[[r, 0], [q / r, r]]', 'wrong-product'],
  ])('the Cholesky factor %s is %s', async (L, expected) => {
    const source = `function g([[p, q]]) { const r = p ** 0.5, s = (p - q * q / p) ** 0.5; return ${L}; }`;
    expect(await cholesky.outcome(source)).toBe(expected);
  });
});

it('hands over functions of a vector, and follows a vector iteration', async () => {
  const takes = { type: 'vector', size: 'n' };
  const { outcome } = markerOf(
    sandbox,
    labOf({
      signature: {
        name: 'g',
        parameters: [
          { name: 'G', type: 'function', takes, returns: takes },
          vector('x0'),
          real('tol'),
        ],
        results: [vector('x')],
      },
      answer: 'fixed_point(G, x0, 1e-14).value',
      within: 'tol',
      iteration: { of: 'G', iterates: 'concat([x0], fixed_point(G, x0, 1e-14).iterates)' },
      cases: [
        hidden({ with: { G: 'v -> [cos(v[2])/3, v[1]/4 + index]', x0: '[0, 0]', tol: 1e-9 } }),
      ],
    }),
  );
  const source = 'function g(G, x) { for (let k = 0; k < 40; k++) x = G(x); return x; }';
  expect([await outcome(source), await outcome(source, '40', '4')]).toEqual([
    'correct',
    'stopped-early',
  ]);
});

describe('a root finder that must pass through its own iterates', () => {
  const { outcome } = markerOf(
    sandbox,
    labOf({
      signature: {
        name: 'secant',
        parameters: [{ name: 'f', type: 'function' }, real('a'), real('b')],
        results: [real('x')],
      },
      answer: 'secant(f, a, b, 1e-14).value',
      within: '1e-9',
      iteration: { of: 'f', iterates: 'concat(a, b, secant(f, a, b, 1e-14).iterates)' },
      defaults: { c: 'index + 1', f: 'x -> x^2 - c', a: 4, b: 3 },
      cases: [
        examples({}),
        hidden({
          conditions: [
            {
              code: 'not-secant',
              holds: 'any(visited.f, p -> abs(p - secant(f, a, b, 1).value) < 1e-12)',
              message: 'Another method.',
            },
          ],
        }),
      ],
    }),
  );
  const source = `function secant(f, a, b) {
    for (let k = 0; k < 40 && f(a) !== f(b); k++) [a, b] = [b, b - f(b) * (b - a) / (f(b) - f(a))];
    return b;
  }`;

  it.each([
    ['', '', 'correct'],
    ['for', 'a = b + 0.01; for', 'not-secant'],
    [' && f(a) !== f(b)', '', 'lost-at-solution'],
  ])('with %j as %j is %s', async (old, next, expected) => {
    expect(await outcome(source, old, next)).toBe(expected);
  });
});
