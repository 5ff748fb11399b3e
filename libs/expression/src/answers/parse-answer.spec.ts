import { type AnswerOptions, parse, parseAnswer, toSource } from '..';
import { failure, shapeOf } from '../testing/run';

const variables = ['x', 'y', 'n', 'm', 'h', 'x1', 'alpha', 'mu0'];
const reads = (typed: string, meant: string, options: AnswerOptions = { variables }) => {
  const node = parseAnswer(typed, options);
  expect(toSource(node)).toBe(toSource(parse(meant)));
  expect(shapeOf(node)).toBe(shapeOf(parse(meant)));
};
const refusal = (typed: string, options: AnswerOptions = { variables }) =>
  failure(() => parseAnswer(typed, options));

describe('parseAnswer', () => {
  it.each([
    ['1.62e+6', '1.62e+6'],
    ['.5', '.5'],
    ['\u202a\ufe631.5\u202c', '-1.5'],
    ['１２．５', '12.5'],
    ['1.2×10^−3', '1.2*10^-3'],
    ['1.2·10⁻³', '1.2*10^-3'],
    ['3+2i', '3 + 2*i'],
    ['3j', '3*i'],
    ['2e', '2*e'],
    ['2e - 1', '2*e - 1'],
    ['½x', '(1/2)*x'],
    ['2½', '5/2'],
    ['0.(3)', '1/3'],
    ['√2/2', 'sqrt(2)/2'],
    ['1+√3i', '1 + sqrt(3)*i'],
    ['1+sqrt3i', '1 + sqrt(3)*i'],
    ['sqrt2/2', 'sqrt(2)/2'],
    ['2^2 3^2', '2^2*3^2'],
    ['x^2(x+1)', 'x^2*(x + 1)'],
    ['2πx', '2*pi*x'],
    ['%pi + np.sqrt(math.e)', 'pi + sqrt(e)'],
    ['30°', '30*pi/180'],
    ['-x²', '-(x^2)'],
    ['x²y', 'x^2*y'],
    ['x^2y', 'x^2*y'],
    ['x.^2./y**3', 'x^2/y^3'],
    ['2^3^2', '2^(3^2)'],
    ['2ⁿ⁺¹', '2^(n + 1)'],
    ['nm^(-1)', 'n*m^-1'],
    ['(n-1)2^(n+1)', '(n - 1)*2^(n + 1)'],
    ['n2^n', 'n*2^n'],
    ['x(x+1)(x+2)', 'x*(x + 1)*(x + 2)'],
    ['h/2 (x+y)', 'h/2*(x + y)'],
    ['x_1 + x₁ + x_{1} + x1y', 'x1 + x1 + x1 + x1*y'],
    ['αx + μ₀ + 𝑥', 'alpha*x + mu0 + x'],
    ['sin 2x', 'sin(2*x)'],
    ['2sinxcosx', '2*sin(x)*cos(x)'],
    ['sin2.5x', 'sin(2.5*x)'],
    ['sin^2 x + cos²x', 'sin(x)^2 + cos(x)^2'],
    ['sin x^2', 'sin(x^2)'],
    ['sin(x)^2', 'sin(x)^2'],
    ['sin x/x', 'sin(x)/x'],
    ['ln x/ln 2', 'ln(x)/ln(2)'],
    ['n log^2 2n', 'n*ln(2*n)^2'],
    ['xe^x', 'x*e^x'],
    ['log2(x) + log_3(x) + lg x + log2', 'log2(x) + ln(x)/ln(3) + log10(x) + ln(2)'],
    ['tg x - ctg x + Sin[x]', 'tan(x) - cot(x) + sin(x)'],
    ['2|x| + ||x|-1| + ln|y|', '2*abs(x) + abs(abs(x) - 1) + ln(abs(y))'],
    ['C(n,m) + 2n!', 'binomial(n, m) + 2*n!'],
    ['prod(x+kh, k, 0, n)', 'prod(x + k*h, k, 0, n)'],
    ['f(x) = x + 1;', 'x + 1'],
    ['x₃ ≈ 1.5', '1.5'],
    ['$\\frac{\\sqrt{2}}{2}\\cdot\\sin\\left(\\pi x_{1}\\right)$', 'sqrt(2)/2*sin(pi*x1)'],
    ['\\frac12 x^{n+1} + \\sqrt[3]{x} + \\binom{n}{2}', '1/2*x^(n + 1) + x^(1/3) + binomial(n, 2)'],
    ['-Infinity', '-inf'],
  ])('reads %s', (typed, meant) => reads(typed, meant));

  it('lets the declared variables decide', () => {
    reads('3j', '3*j', { variables: ['j'] });
    reads('1.2x10^-3', '1.2*10^-3', {});
    reads('th', 't*h', { variables: ['t', 'h'] });
    reads('x1', 'x_1', { variables: ['x_1'] });
    reads('atan(x/a)', 'atan(x/a)', { variables: ['x', 'a'] });
    reads('2s - t_1/4 + λ', '2*s - t1/4 + lambda', { freeLetters: true });
    expect(refusal('acos(x) + bsin(x)', { variables: ['a', 'b', 'x'] }).code).toBe('ambiguous');
    expect(refusal('whatever', { freeLetters: true }).code).toBe('unknown-name');
  });

  it('reads a decimal comma only when asked, and not between arguments', () => {
    reads('sqrt(1,5) + C(5,2) + 0,(6)', 'sqrt(1.5) + binomial(5, 2) + 2/3', { decimalComma: true });
    expect(refusal('1,5').message).toContain('point for decimals');
  });

  it.each([
    ['1/2x', '(1/2)*x', '1/(2*x)'],
    ['1/n(n+1)', '(1/n)*(n + 1)', '1/(n*(n + 1))'],
    ['2 1/2', '(2 + 1/2)', '2*1/2'],
    ['2\\frac{1}{2}', '2 + 1/2', '2*(1/2)'],
    ['2\\frac12', '2 + 1/2', '2*(1/2)'],
    ['e^2x', 'e^(2*x)', 'e^2*x'],
    ['e^2(x+1)', 'e^(2*(x + 1))', 'e^2*(x + 1)'],
    ['x^2n', 'x^(2*n)', 'x^2*n'],
    ['n!!', 'factorial2(n)', '(n!)!'],
    ['2e-x', '2*e^(-x)', '2*e - x'],
    ['1.5 e-3', '1.5e-3', '1.5*e - 3'],
    ['3x2', '3*x*2', '3*x^2'],
    ['√2x', 'sqrt(2)*x', 'sqrt(2*x)'],
    ['sin x/2', 'sin(x/2)', 'sin(x)/2'],
    ['sin^-1 x', 'arcsin(x)', '1/sin(x)'],
    ['sinhx', 'sinh(x)', 'sin(h*x)'],
    ['log(8, 2)', 'ln(8)/ln(2)', 'ln(2)/ln(8)'],
    ['0.1(6)', '1/6', '0.1*6'],
  ])('names both readings of %s', (typed, first, second) => {
    const { code, text } = refusal(typed);
    expect(code).toBe('ambiguous');
    expect(text.en).toContain(`${first} or as ${second}.`);
    expect(text.ro).toContain(`${first} sau ca ${second}.`);
  });

  it.each([
    [' \u200b', 'empty', 0],
    ['1 2', 'syntax', 2],
    ['1\u202f000', 'syntax', 2],
    ['1.2.3', 'syntax', 3],
    ['x² + (1', 'syntax', 5],
    ['x²^3', 'syntax', 2],
    ['\\sum_{k=1}^n k', 'wrong-arguments', 0],
    ['x +', 'syntax', 3],
    ['\u200b1 + ?', 'syntax', 5],
    ['1\0', 'syntax', 1],
    ['1②', 'syntax', 1],
    ['x + X', 'unknown-name', 4],
    ['x_2', 'unknown-name', 0],
    ['constructor', 'unknown-name', 0],
    ['sum(k, k, 1, n) + k', 'unknown-name', 18],
    ['1 + derivative(x)', 'reserved-name', 4],
    ['NaN', 'undefined', 0],
    ['sin', 'wrong-arguments', 0],
    ['sum(x, 1, n)', 'wrong-arguments', 0],
    ['1e999999999', 'too-large', 0],
    ['1'.repeat(5000), 'too-long', 4000],
  ])('refuses case %# with its position', (typed, code, position) => {
    expect(refusal(typed)).toMatchObject({ code, position });
  });

  it.each(['(', '-', '√', 'sin ', '2^', '1+', '|'])('refuses %s repeated', (piece) => {
    expect(refusal(`${piece.repeat(900)}1`).code).toBe('too-deep');
  });

  it.each([
    ['n!', 'factorial'],
    ['C(n, 2)', 'binomial'],
    ['√x', 'sqrt'],
    ['|x|', 'abs'],
    ['ln x', 'log'],
    ['Sum(k, k, 1, n)', 'sum'],
  ])('refuses %s where %s is forbidden', (typed, name) => {
    expect(refusal(typed, { variables, forbid: [name] }).code).toBe('forbidden');
  });
});
