import { parse, toLatex, valueToJson, valueToLatex, valueToSource } from '..';
import { run, show } from '../testing/run';

describe('toLatex', () => {
  it.each([
    ['-(x + 1)/(2*x)', '-\\frac{x + 1}{2 x}'],
    ['a - (b - c) + (d + f)', 'a - (b - c) + d + f'],
    ['a*-b - -c', 'a (-b) - (-c)'],
    ['2*3*x*(1/2)', '2 \\cdot 3 x \\cdot \\frac{1}{2}'],
    ['(-2)^n*(1/2)^(1/3)', '(-2)^{n} \\left(\\frac{1}{2}\\right)^{1/3}'],
    ['(x^2)^3 + exp(x)^2', '(x^{2})^{3} + (e^{x})^{2}'],
    ['sin(x)^2 + sin(x)*cos(x) + ln(x)*y', '\\sin^{2} x + \\sin x \\cos x + \\ln x \\cdot y'],
    ['(2*n)!/binomial(n, k)', '\\frac{(2 n)!}{\\binom{n}{k}}'],
    ['sum(k + 1, k, 1, n)*x', '\\left(\\sum_{k=1}^{n} (k + 1)\\right) x'],
    ['abs(x1 - alpha_2) + 1.5e-3', '|x_{1} - \\alpha_{2}| + 1.5 \\times 10^{-3}'],
    ['"50% \\\\x"', '\\text{50\\% \\textbackslash{}x}'],
  ])('writes %s', (source, tex) => expect(toLatex(parse(source))).toBe(tex));
});

describe('values', () => {
  it.each([
    ['[1/2, -7/33]', '\\left(\\frac{1}{2}, -\\frac{7}{33}\\right)'],
    ['[0.78, 1/2; -11.33, 4]', '\\begin{pmatrix} 0.78 & 0.5 \\\\ -11.33 & 4 \\end{pmatrix}'],
    ['(a -> x -> x^2 + a*x)(-1)', 'x^{2} - x'],
    ['1 - 2*i', '1 - 2 i'],
  ])('shows %s in a statement', (source, tex) => expect(valueToLatex(run(source))).toBe(tex));

  it.each([
    '-7/33',
    '[pi, -1/3, float(5e-324), float(1), -inf]',
    '[[1], [2, 3], []]',
    '[[1], [2]]',
    'exp(1 + i)',
    'record("a", [true, "say \\"×\\" \\\\"], "__proto__", 2)',
  ])('stores %s without loss', (source) => {
    expect(run(valueToSource(run(source)))).toEqual(run(source));
  });

  it.each([
    ['(a -> x -> a^x)(-2)', '4'],
    ['(f -> sin -> f(0) + sin)(cos)', '3'],
    ['(c -> float -> c*float)(float(0.25))', '0.5'],
    ['(total -> x -> total([total, x]))(5)', '7'],
    ['(k -> x -> sum(k*x, k, 1, k))(3)', '12'],
    ['derivative(polynomial([0, 0, 0, 1]))', '12'],
  ])('stores the function %s with what it captured', (source, atTwo) => {
    expect(show(`(${valueToSource(run(source))})(2)`)).toBe(atTwo);
  });

  it('gives JSON numbers, and text for what JSON cannot hold', () => {
    expect(valueToJson(run('[1/4, i, inf, x -> 2*x]'))).toEqual([
      0.25,
      { re: 0, im: 1 },
      'inf',
      'x -> 2*x',
    ]);
  });
});
