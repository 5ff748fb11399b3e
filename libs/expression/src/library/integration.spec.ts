import { evaluate, formulaOf, parse, toSource, valueToJson, valueToSource } from '..';
import { type FunctionValue, toDouble } from '../values/value';

const run = (source) => evaluate(parse(source));
const { atan, cos, E, exp, log, PI, sin, sqrt, SQRT2 } = Math;

describe('integrals in the language', () => {
  it.each([
    ['integrate(x -> 1 + 1e9*exp(-1e18*(x - 0.123)^2), 0, 1)', 1 + sqrt(PI)],
    ['integrate(x -> exp(-x^2) + exp(-(x - 1e7)^2), -inf, inf)', 2 * sqrt(PI)],
    ['integrate(x -> 1 + if(x > 0.3 and x < 0.30001, 1, 0), 0, 1)', 1.00001],
    ['integrate(x -> 1/((x - 0.3)^2 + 1e-12), 0, 1)', 1e6 * (atan(3e5) + atan(7e5))],
    ['integrate(x -> abs(3*x - 1)^(-1/2), 0, 1)', (2 + 2 * SQRT2) / 3],
    ['integrate(x -> (1 - x)^-0.9, 1, 0)', -10],
    ['integrate(x -> 1/sqrt((x - 0.1)*(0.7 - x)), 0.1, 0.7)', PI],
    ['integrate(x -> x^3/(e^x - 1), 0, inf)', PI ** 4 / 15],
    ['integrate(x -> x^(-1/3), -1, 8)', 4.5],
    ['integrate(x -> sqrt(1 - x^2)*chebyshev_u(12)(x)^2, -1, 1)', PI / 2],
    ['integrate(x -> exp(-x^2)*hermite_h(10)(x)^2, -inf, inf)', 2 ** 10 * 3628800 * sqrt(PI)],
    ['integrate(x -> integrate(y -> exp(x + y), 0, x), 0, 1)', (E - 1) ** 2 / 2],
    ['double_integral((x, y) -> 1, -1, 1, 0, x -> sqrt(1 - x^2))', PI / 2],
    ['double_integral((x, y) -> 1/sqrt(x^2 + y^2), 0, 1, 0, 1)', 2 * log(1 + SQRT2)],
    ['double_integral((x, y) -> exp(-x^2 - y^2), -inf, inf, -inf, inf)', PI],
    [
      'dot(quadrature_weights(chebyshev_nodes(30, 5, 6), 5, 6), map(exp, chebyshev_nodes(30, 5, 6)))',
      exp(6) - exp(5),
    ],
    ['double_integral((x, y) -> x^3*y^2, 0, 2, 0, 3, gauss_legendre(2))', 36],
    ['double_integral((x, y) -> x^2*y^2, 0, 1, 0, 1, "trapezoid", 1, 2)', 3 / 16],
    ['nystrom((x, t) -> x*t, x -> x, 1, composite_rule("simpson", 0, 1, 2)).solution(2)', 3],
    ['legendre_fit(exp, 15, 1, 3).approximant(2.5)', exp(2.5)],
    ['orthogonal_fit(x -> x^3, 3, "laguerre", 1/2).approximant(2)', 8],
    ['orthogonal_fit(x -> x^2, 2, "jacobi_p", -1/2, 1).approximant(0.5)', 0.25],
    [
      'continuous_fit(x -> 2*sin(x) - exp(x), [sin, exp], 0, 1).approximant(2)',
      2 * sin(2) - exp(2),
    ],
    [
      'fourier_fit(x -> 1 + cos(pi*x) + sin(2*pi*x), 2, 1, 3).approximant(0.1)',
      1 + cos(PI / 10) + sin(PI / 5),
    ],
    ['fourier_fit(x -> sin(x - 1), 2, 1, 1 + pi, "sine").approximant(2)', sin(1)],
    ['trigonometric_fit([3, 1, 4, 1, 5], 2).approximant(4*pi/5)', 4],
  ])('%s', (source, truth) => {
    expect(Math.abs(toDouble(run(source)) / truth - 1)).toBeLessThan(1e-13);
  });

  it.each([
    ['gauss_legendre(3).weights', '[5/9, 8/9, 5/9]'],
    ['clenshaw_curtis(6, 0, 1).weights[1:4]', '[1/70, 8/63, 8/35, 82/315]'],
    ['dot(composite_rule("simpson", 0, 1, 2).weights, [1, 4/5, 1/2])', '47/60'],
    ['polynomial_integral(x -> monic_orthogonal(2, "legendre")(x)^2, -1, 1)', '8/45'],
    ['quadrature_bound("simpson", 0, 1, 2, 1)', '1/2880'],
    ['legendre(4)(1/3)', '1/81'],
  ])('%s is exactly %s', (source, fractions) => {
    expect(run(source)).toEqual(run(fractions));
  });

  it('finds where a cosine series gets below an error', () => {
    const error = (n) =>
      toDouble(run(`fourier_fit(x -> 2*x - 1, ${n}, 0, 1, "cosine").squared_error`));
    expect([8, 9].map((n) => error(n) < 1e-4)).toEqual([false, true]);
  });

  it('gives polynomials that have a formula', () => {
    expect(toSource(formulaOf(run('chebyshev_u(4)') as FunctionValue))).toBe('16*x^4 - 12*x^2 + 1');
    expect(valueToJson(run('coefficients(legendre_fit(x -> x^2, 1, 0, 1).approximant)'))).toEqual([
      expect.closeTo(-1 / 6, 14),
      expect.closeTo(1, 14),
    ]);
  });

  it.each([
    'jacobi_p(30, pi, 1/2)',
    'fourier_fit(abs, 3, -pi, pi).approximant',
    'orthogonal_fit(exp, 3, "chebyshev_t").approximant',
    'nystrom((x, t) -> x*t, exp, 1, gauss_legendre(3)).solution',
  ])('stores %s as source', (source) => {
    expect(run(`(${valueToSource(run(source))})(sin(1))`)).toBe(run(`(${source})(sin(1))`));
  });

  it.each([
    ['integrate(x -> 1/x, 0, 1)', 'diverges at 0'],
    ['integrate(x -> 1/(x - 1/3)^2, 0, 1)', 'diverges at 0.33'],
    ['integrate(sqrt, -1, 1)', 'no finite real value'],
    ['integrate(x -> root(t -> t^2 + 1, 0, x), 1, 2)', 'root:'],
    ['integrate(x -> (exp(x) - 1 - x - x^2/2 - x^3/6 - x^4/24)^2, 0, 0.1)', 'relative accuracy'],
    ['simpson(sin, 0, 1, 3)', 'even'],
    ['trapezoid(ln, 0, 1, 4)', 'node 0'],
    ['apply_rule([1, 2], sin)', 'a rule with nodes and weights'],
    ['gauss_jacobi(3, -1, 0)', 'greater than -1'],
    ['gauss_legendre(3, 0)', 'b is missing'],
    ['orthogonal_zeros(3, "legendre", 1)', 'left out'],
    ['orthogonal_zeros(3, "constructor")', 'one of'],
  ])('%s fails', (source, message) => {
    expect(() => run(source)).toThrow(message);
  });
});
