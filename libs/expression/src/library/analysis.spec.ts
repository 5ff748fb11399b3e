import { evaluate, parse, toFormula, toSource, valueToJson, valueToSource } from '..';

const value = (source: string) => evaluate(parse(source));
const numbers = (source: string) => [valueToJson(value(source))].flat(2) as number[];

/** Expected values are closed forms, or come from mpmath and Python's decimal. */
describe('exact answers', () => {
  it.each([
    ['coefficients(antidifference(x -> x^2))', '[0, 1/6, -1/2, 1/3]'],
    ['coefficients(summation(k -> k^2))', '[0, 1/6, 1/2, 1/3]'],
    ['divided_difference([1, 2, 4, 5], x -> 1/x^2)', '-39/800'],
    ['barycentric_weights([1, 2, 4])', '[1/3, -1/2, 1/6]'],
    ['coefficients(interpolate([0, 0, 0, 1, 1], x -> 1/(1 + x)))', '[1, -1, 1, -3/4, 1/4]'],
    ['coefficients(interpolate([0, 1], [[1, -1, 2], [1/2, -1/4]]))', '[1, -1, 1, -3/4, 1/4]'],
    ['coefficients(interpolate([0, 1, 2, 0, 2], x -> 1/(1 + x)))', '[1, -1, 7/9, -1/3, 1/18]'],
    ['hermite([0, 5], x -> 1/(1 + x^2))(4)', '25/169'],
    [
      'interpolate([0, 1.2, 2.5, 4, 5.1, 6, 6.5, 7], [3, 6.84, 14.25, 27, 39.21, 51, 58.25, 66])(2)',
      '11',
    ],
    ['aitken([1, 2, 3, 4], x -> x^3 - 2*x^2 + x + 3, 1.1).value', '3011/1000'],
    ['natural_spline([0, 1, 3], [0, 1, 0])(2)', '7/8'],
    ['taylor(x -> 1/(1 + x^2), 0, 12)(1/2)', '3277/4096'],
    ['difference_series(exp, 0, 0.1, 4, "backward").coefficients', '[1, 1/2, 1/3, 1/4]'],
    ['ieee_bytes(0.1)', '[63, 185, 153, 153, 153, 153, 153, 154]'],
    ['with_digits(n -> sum(1/k, k, 1, n), 2)(30)', '3.8'],
    ['with_digits(x -> sqrt(x + 1) - sqrt(x), 4, "chop")(1000)', '0.01'],
    ['coefficients(stability_function("rk4"))', '[1, 1, 1/2, 1/6, 1/24]'],
    ['with_digits(v -> v/3, 3)([1, 2])', '[0.333, 0.667]'],
    ['adams_moulton(4)', '[9/24, 19/24, -5/24, 1/24]'],
  ])('%s is %s', (source, expected) => expect(value(source)).toEqual(value(expected)));
});

describe('rounded answers', () => {
  const F = 'v -> [v[1] + 3*log10(v[1]) - v[2]^2, 2*v[1]^2 - v[1]*v[2] - 5*v[1] + 1]';
  it.each<[string, number[], number]>([
    [
      'newton(x -> x^3 - x^2 - 1, 2, 3).iterates',
      [1.625, 1.48578595317726, 1.46595591973599],
      1e-14,
    ],
    [
      'chord(x -> x^3 - x^2 - 1, 1, 2, 3).iterates',
      [1.25, 1.37662337662338, 1.43092526234963],
      1e-14,
    ],
    ['newton(x -> exp(x) - x^2 - 2, 1.5, 1e-6).steps', [4], 0],
    ['chord(x -> exp(x) - x^2 - 2, 1.2, 1.5, 1e-6).steps', [7], 0],
    [`newton_system(${F}, [3.4, 2.2], 1).value`, [3.48991237047186, 2.26336446206468], 1e-14],
    [`root_system(${F}, [3.4, 2.2])`, [3.48744278764295, 2.26162863055359], 1e-14],
    ['root(x -> x^3 - x^2 - 1, 1, 2)', [1.465571231876768], 0],
    ['root(x -> x^5 - 1.5*x^4 + 0.9*x^3 - 0.27*x^2 + 0.0405*x - 0.00243, 0, 1)', [0.3], 0],
    ['root(x -> x - sin(x), -1, 2)', [0], 0],
    ['root(x -> exp(x) - 1 - x - x^2/2 - 1e-30, -1, 2)', [1.8171205928046e-10], 1e-10],
    ['root(x -> (x - 1e-300)^3, -1, 2)', [1e-300], 2e-16],
    ['root(x -> sin(x) + x - pi, 2, 4)', [Math.PI], 0],
    ['root(x -> ode_solution((t, y) -> x*y, 0, 1, 1).value - 2, 0, 1)', [Math.LN2], 1e-14],
    ['root_system(v -> [v[1]^2 - 2*v[1] + 1, ln(v[2]) - v[1]], [3, 40])', [1, Math.E], 1e-15],
    [
      'root_system(v -> [ode_solution((t, y) -> v[1]*y, 0, 1, 1).value - 2], [1])',
      [Math.LN2],
      1e-14,
    ],
    [
      'chebyshev_coefficients(exp, 3)',
      [1.26606567853953, 1.13031499851174, 0.271450361660534, 0.0437939235118102],
      1e-13,
    ],
    ['root_system(v -> [v[1] - sin(v[1]), v[2] - v[1]], [1, 1])', [0, 0], 0],
    ['difference_series(exp, 0, 0.1, 4).value', [0.999976335131009], 1e-13],
    ['hermite([2, 3, 4, 5, 6], x -> x^4/ln(x))(4.5)', [272.633869643254], 1e-14],
    ['taylor(tan, 0, 9)(1)', [1 + 1 / 3 + 2 / 15 + 17 / 315 + 62 / 2835], 1e-15],
    ['rk4((t, y) -> y - t^2 + 1, 0, 0.5, 2, 10).value', [5.305363000692654], 1e-14],
    [
      'ode_solution((t, y) -> [y[2], -y[1]], 0, [0, 1], 10).value',
      [Math.sin(10), Math.cos(10)],
      1e-14,
    ],
    ['abs(stability_function("gauss4")(3*i))', [1], 1e-15],
  ])('%s', (source, expected, error) => {
    const got = numbers(source);
    expect(got).toHaveLength(expected.length);
    expected.forEach((x, k) =>
      expect(Math.abs(got[k] - x)).toBeLessThanOrEqual(error * Math.abs(x)),
    );
  });
});

describe('an interpolant', () => {
  it('is written out as a formula', () => {
    expect(
      toSource(toFormula(parse('interpolate([0, 1, 2], [-4, 1, 10])(x)'), new Map(), ['x'])),
    ).toBe('2*x^2 + 3*x - 4');
  });

  it.each([
    ['interpolate(chebyshev_nodes(100), x -> 1/(1 + 4*x^2))', 0.99, 1 / (1 + 4 * 0.99 ** 2)],
    [
      'interpolate([1990, 1991, 1992, 1993, 1994, 1995], x -> sqrt(2)*(x - 1990)^5)',
      1991.5,
      Math.SQRT2 * 1.5 ** 5,
    ],
  ])('keeps its digits in the formula of %s, and when stored', (source, x, expected) => {
    const formula = toFormula(parse(`${source}(x)`), new Map(), ['x']);
    expect(evaluate(formula, new Map([['x', x]]))).toBeCloseTo(expected, 12);
    expect(numbers(`(${valueToSource(value(source))})(${x})`)[0]).toBeCloseTo(expected, 12);
  });
});

it.each([
  ['root(x -> x^2 + 1, -1, 1)', 'no sign change'],
  ['root(tan, 1, 2)', 'pole'],
  ['root(x -> 1/x, -1, 1)', 'pole'],
  ['root(x -> floor(x) - 1/2, 0, 2)', 'jump'],
  ['root_system(v -> [v[1], v[2], 1], [1, 1])', 'must have 2 entries'],
  ['newton(x -> x^2 - 2, 1, 2.5)', 'number of steps'],
  ['newton(atan, 2, 1e-6)', /diverged|derivative is zero/],
  ['interpolate([1, 2, 1], [1, 2, 3])', 'repeated'],
  ['interpolate([1, 2], [1, 2, 3])', 'must have 2 entries'],
  ['natural_spline([0, 2, 1], [1, 2, 3])', 'ascending'],
  ['antidifference(sin)', 'polynomial'],
  ['euler((t, y) -> y^2, 0, 1, 50, 50)', 'not finite'],
  ['runge_kutta((t, y) -> y, 0, 1, 1, 2, "constructor")', 'one of'],
  ['adaptive_runge_kutta((t, y) -> y, 0, 1, 1, 1e-6, "rk4")', 'no embedded'],
])('refuses %s', (source, cause) => expect(() => value(source)).toThrow(cause));
