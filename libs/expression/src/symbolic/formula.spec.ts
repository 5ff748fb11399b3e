import { differentiate, evaluate, parse, toDouble, toFormula, toSource, UNARY_FUNCTIONS } from '..';
import { failure, scopeOf, show } from '../testing/run';

const scope = scopeOf({
  a: '-3',
  zero: '0',
  one: '1',
  A: '[1, 2; 0, -1]',
  f: 't -> t^2 + a',
  p: 'polynomial([-4, 0, 1/2])',
  F: 'v -> [v[1]*v[2], v[2]]',
  loop: 't -> loop(t)',
});
const formula = (source: string, variables = ['x', 'n']) =>
  toFormula(parse(source), scope, variables);

describe('toFormula', () => {
  it.each([
    ['one*x^2 + zero*x + a', 'x^2 - 3'],
    ['x - a*x^one', 'x + 3*x'],
    ['a^2 + a^n', '9 + (-3)^n'],
    ['f(x + 1)', '(x + 1)^2 - 3'],
    ['p(x)', '1/2*x^2 - 4'],
    ['log(x)*sqrt(2)*pi + sqrt(4)', 'ln(x)*sqrt(2)*pi + 2'],
    ['2*x/3*3 + n/(1/2)', '2*x + 2*n'],
    ['0.1*3*x', '0.3*x'],
    ["x - f(x)/f'(x)", 'x - (x^2 - 3)/(2*x)'],
    ['derivative(t -> t^n)(x)', 'n*x^(n - 1)'],
    ['sum(A[1, k]*x^k, k, 1, 2)', 'x + 2*x^2'],
    ['(k -> sum(k*x, x, 1, n))(x)', 'sum(x*x1, x1, 1, n)'],
    ['product(map(r -> x - r, [1, a]))', '(x - 1)*(x + 3)'],
    ['F(A*[x, n])', '[-(x + 2*n)*n, -n]'],
    ['if(a < 0, x, 1/0) + if(x < 0, a, 1)', 'x + if(x < 0, -3, 1)'],
    ['fold((q, c) -> q*x + c, 0, [2, a, 1])', '(2*x - 3)*x + 1'],
    ['last(iterate(cos, x, 2))', 'cos(cos(x))'],
    ['round(last(iterate(cos, 1, 500)))*x', 'x'],
    ['trace(A*A)*x', '2*x'],
    ['(u, v) -> u^v', 'x^n'],
  ])('writes %s as %s', (source, expected) => expect(toSource(formula(source))).toBe(expected));

  it.each([
    ['sort([x, 1])', 'not-a-formula'],
    ['x + y', 'unknown-name'],
    ['loop(x)', 'too-deep'],
    [`(g -> ${'g('.repeat(40)}x${')'.repeat(40)})(t -> t*sin(t))`, 'too-large'],
  ])('refuses case %#', (source, code) => expect(failure(() => formula(source)).code).toBe(code));
});

describe('differentiate', () => {
  const smooth = UNARY_FUNCTIONS.filter((f) => !/gamma|factorial|arg/.test(f));
  const outside = /acosh|asec$|acsc$|acoth/;
  it.each([
    ...smooth.map((f) => `${f}(${outside.test(f) ? '2 + ' : ''}x^2)`),
    'asec(-2 - x) + acsch(-x)',
    'x^x/(1 + x)^3 - 2^-x',
    'e^(-x)*3/(2*x)',
    'atan2(x, 1 - x) + hypot(x, 2) + max(x^2, 0, x)',
    'sum(x^k/k, k, 1, 5)*prod(x + k, k, 0, 3)',
  ])('agrees with a central difference of %s', (source) => {
    const at = (node: any, x: number) => toDouble(evaluate(node, new Map([['x', x]])));
    const f = parse(source);
    const estimate = (at(f, 0.6 + 1e-6) - at(f, 0.6 - 1e-6)) / 2e-6;
    expect(at(differentiate(f, 'x'), 0.6)).toBeCloseTo(estimate, 6);
  });

  it('stays exact at high orders', () => {
    expect(show('derivative(x -> 1/(1 + x), 20)(0) == 20!')).toBe('true');
    expect(show('derivative(x -> 1/(1 + x^2), 6)(0)')).toBe('-720');
    expect(show('derivative(x -> 1/(1 + x^2), 12)(0) == 12!')).toBe('true');
    expect(show('derivative(x -> exp(-x^2), 16)(0) == 16!/8!')).toBe('true');
    expect(show('derivative(x -> x*exp(x)*sin(x), 12)(0)')).toBe('384');
    expect(show('derivative((t, y) -> t*y^2, 1, 2)(3, 5)')).toBe('30');
  });
});
