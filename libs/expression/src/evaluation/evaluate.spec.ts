import { Budget, evaluate, type FunctionValue, parse, toComplex, toDouble } from '..';
import { failure, run, show } from '../testing/run';
import { plainFunction } from './plain-function';

describe('evaluate', () => {
  it.each([
    ['0.1 + 0.2', '3/10'],
    ['float(0.1) + 0.2', '0.30000000000000004'],
    ['-2^2 + 2^-1 + 2^3^2', '1017/2'],
    ['200!/198!', '39800'],
    ['(27/8)^(-2/3)', '4/9'],
    ['(-8)^(1/3)', '-2'],
    ['sqrt(-4) + i^2', '-1 + 2*i'],
    ['(-1)^(10^30 + 1)', '-1'],
    ['0^0', '1'],
    ['[-1/2, log10(1e2000), log2(2^-1074), round(-7/2)]', '[-1/2, 2000, -1074, -4]'],
    ['binomial(3, 5) + binomial(-1, 3) + binomial(10^6, 10^6 - 1)', '999999'],
    ['sum(k, k, 1, 0) + prod(i, i, 1, 4)', '24'],
    ['1 < 2 <= 2 and not 1 == 2', 'true'],
    ['false and 1/0 > 0', 'false'],
    ['[1 -2; 3 - 1 4]', '[1, -2; 2, 4]'],
    ['[1, 2; 3, 4]*[1; 1]', '[3, 7]'],
    ["[1, 2; 3, 4]'^2", '[7, 15; 10, 22]'],
    ["[1, 2]'*[3, 4]", '11'],
    ["[1, 2]*[3, 4]'", '[3, 4; 6, 8]'],
    ['(1:5)[2:4]^2', '[4, 9, 16]'],
    ['[1, 2; 3, 4][1:2, 2]', '[2, 4]'],
    ['(a -> x -> a*x)(2)(5)', '10'],
    ['(e -> e^2)(3)', '9'],
    ['(total -> total([total, 1]))(2)', '3'],
    ['scientific(-9.996, 3)', '-1.00 \\times 10^{1}'],
    ['fixed(-0.001, 2)', '0.00'],
    ['fixed([1/3, 1 - i/8], 2)', '(0.33, 1.00 - 0.13\\,i)'],
    ['fixed([1, pi; -2/3, 0], 1)', '\\begin{pmatrix} 1.0 & 3.1 \\\\ -0.7 & 0.0 \\end{pmatrix}'],
  ])('%s is %s', (source, expected) => expect(show(source)).toBe(expected));

  // From mpmath.
  it.each([
    ['asin(2)', 1.5707963267948966, -1.3169578969248168],
    ['acos(2)', 0, 1.3169578969248168],
    ['acosh(-2)', 1.3169578969248168, Math.PI],
    ['atanh(2)', 0.5493061443340549, -1.5707963267948966],
    ['atan(1 + 2*i)', 1.3389725222944935, 0.40235947810852507],
    ['tan(1 + i)', 0.2717525853195117, 1.0839233273386946],
    ['i^i', 0.2078795763507619, 0],
    ['ln(1000!)', 5912.128178488163, 0],
    ['(1 + 1/10^9)^(10^9)', 2.718281827099904, 0],
  ])('%s is near its true value', (source, re, im) => {
    const z = toComplex(run(source));
    expect(Math.hypot(z.re - re, z.im - im)).toBeLessThan(1e-15 * Math.hypot(re, im));
  });

  it('rounds a fraction once it is too long', () => {
    expect(run('last(iterate(x -> x/2 + 1/x, 1, 40))')).toBeCloseTo(Math.SQRT2, 15);
  });

  it.each([
    ['1 + 1/0', 'division-by-zero', 5],
    ['ln(0)', 'undefined', 0],
    ['inf - inf', 'undefined', 4],
    ['(-1)!', 'undefined', 4],
    ['2*nothing', 'unknown-name', 2],
    ['constructor(1)', 'unknown-name', 0],
    ['record("a", 1).__proto__', 'wrong-type', 14],
    ['[1, 2][0]', 'out-of-range', 6],
    ['[1, 2] + [1]', 'wrong-shape', 7],
    ['sin(1, 2)', 'wrong-arguments', 0],
    ['[1, 2 -3]', 'ambiguous', 6],
    ['2x', 'syntax', 1],
  ])('%s fails as %s', (source, code, position) => {
    expect(failure(() => run(source))).toMatchObject({ code, position });
  });

  it.each([
    ['9^9^9^9', 'overflow'],
    ['(10^9)!', 'overflow'],
    ['sum(k, k, 1, 10^12)', 'out-of-budget'],
    ['binomial(10^15, 10^12)', 'out-of-budget'],
    ['1:10^9', 'too-large'],
    ['identity(10^5)', 'too-large'],
    ['ones(400, 400)*ones(400, 400)', 'out-of-budget'],
    ['iterate(v -> [v, v], 1, 100)', 'too-large'],
    ['iterate(v -> [v], 1, 10^5)', 'too-deep'],
    ['iterate(s -> concat(s, s), "a", 100)', 'too-large'],
    ['(f -> f(f))(f -> f(f))', 'too-deep'],
    ['(f -> map(f, [f]))(f -> map(f, [f]))', 'too-deep'],
    ['derivative(x -> tan(exp(sin(x)/ln(x))), 100)', 'out-of-budget'],
  ])('refuses %s', (source, code) => expect(failure(() => run(source)).code).toBe(code));

  it.each(['log10(1e2000)', 'sin(1e2000/7^2300)', '1e300*1e-1999*pi'])(
    'charges for the length of %s',
    (term) => {
      const node = parse(`sum(${term}, k, 1, 5000)`);
      expect(failure(() => evaluate(node, new Map(), Budget.student())).code).toBe('out-of-budget');
    },
  );

  it('gives students less work than authors', () => {
    const node = parse('sum(sum(j*k, j, 1, 200), k, 1, 200)');
    expect(toDouble(evaluate(node))).toBe(20100 ** 2);
    expect(failure(() => evaluate(node, new Map(), Budget.student())).code).toBe('out-of-budget');
  });
});

describe('plainFunction', () => {
  const plain = (source: string, budget = Budget.author()) =>
    plainFunction(run(source, { a: '3', g: 't -> t^2' }) as FunctionValue, 1, budget);

  it.each([
    ['x -> a*g(x) - 1/x', 2, 11.5],
    ['x -> x^(1/3)', -8, -2],
    ['x -> abs(sqrt(x))', -4, 2],
    ['x -> if(x > 0, 1/0, sum(x^k, k, 0, 2))', -2, 3],
    ['x -> sqrt(x)', -1, NaN],
    ['x -> 1/(1 + exp(x))', 1000, 0],
    ['cos', 0, 1],
  ])('runs %s', (source, x, y) => expect(plain(source)(x)).toBe(y));

  it('charges for every call', () => {
    const f = plain('x -> x + 1', new Budget(1000, 10));
    expect(failure(() => Array.from({ length: 1000 }, (_, k) => f(k))).code).toBe('out-of-budget');
  });
});
