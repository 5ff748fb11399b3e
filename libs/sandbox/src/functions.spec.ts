import type { Signature } from '@cotes/contracts';
import { fn, outcomes, real, sandboxSuites } from './testing/jobs';

const inLanguages = sandboxSuites();

/** Values at x = 3/4, from mpmath at 40 digits. */
const values = Object.entries({
  'sqrt(x)': 0.8660254037844386,
  'cbrt(x)': 0.9085602964160698,
  'exp(x)': 2.117000016612675,
  'expm1(x)': 1.1170000166126746,
  'ln(x)': -0.2876820724517809,
  'log1p(x)': 0.5596157879354227,
  'log10(x)': -0.12493873660829995,
  'sin(x)': 0.6816387600233341,
  'cos(x)': 0.7316888688738209,
  'tan(x)': 0.9315964599440725,
  'cot(x)': 1.0734261485493775,
  'sec(x)': 1.366701124672226,
  'csc(x)': 1.46705272447501,
  'asin(x)': 0.848062078981481,
  'acos(x)': 0.7227342478134157,
  'atan(x)': 0.6435011087932844,
  'acot(x)': 0.9272952180016122,
  'sinh(x)': 0.82231673193583,
  'cosh(x)': 1.2946832846768448,
  'tanh(x)': 0.6351489523872873,
  'coth(x)': 1.5744338335777366,
  'sech(x)': 0.7723896738572645,
  'csch(x)': 1.2160764352269506,
  'asinh(x)': 0.6931471805599453,
  'atanh(x)': 0.9729550745276566,
  'asech(x)': 0.7953654612239056,
  'acsch(x)': 1.0986122886681098,
  'asec(1 + x)': 0.962550747884687,
  'acsc(1 + x)': 0.6082455789102096,
  'acosh(1 + x)': 1.158810360429947,
  'acoth(1 + x)': 0.6496414920651304,
  'log2(x)': -0.4150374992788438,
  'atan2(x, -1)': 2.498091544796509,
  'hypot(x, 1)': 1.25,
  '-x^2': -0.5625,
  '2^-x': 0.5946035575013605,
  '1/2*x': 0.375,
  '(-x)^(1/3)': -0.9085602964160698,
  '(-x)^(2/3)': 0.8254818122236567,
  'pi*e*x': 6.404800667005175,
  'round(-2*x) + floor(-x) + ceil(x)': -2.0,
  'sign(-x)*abs(-x)': -0.75,
  'mod(-x, 2)': 1.25,
  'min(x, 2, 0.5) + max(x, 0)': 1.25,
  'if(x > 0 and not (x == 1), x, 1/0)': 0.75,
  'sum(x^k, k, 0, 2)': 2.3125,
  'prod(x + k, k, 1, 2)': 4.8125,
  '1e21*x': 7.5e20,
});
const singular = Object.entries({ 'sqrt(-x)': NaN, 'x/0': Infinity, 'ln(0*x)': -Infinity });

const signature: Signature = {
  name: 'at',
  parameters: [{ name: 'f', type: 'function' }, real('x')],
  results: [real('y')],
};
const sources = {
  javascript: 'const at = (f, x) => [x].map(f)[0];',
  python: 'def at(f, x): return (f(x) + f([x, x])[1]) / 2',
  c: 'double at(double f(double), double x) { return f(x); }',
  java: 'class Solution { static double at(Function<Double, Double> f, double x) { return f.apply(x); } }',
  octave: 'function y = at(f, x)\n  y = (f(x) + f([x; x])(2, 1)) / 2;\nend',
};

inLanguages(['javascript', 'python', 'c', 'java', 'octave'], (run, language) => {
  test('elementary functions mean the same as in the maths language', async () => {
    const cases = [...values, ...singular].map(([text]) => [fn(text), 0.75]);
    const got = outcomes(await run(sources[language], { signature, cases })) as number[];
    const off = values.filter(
      ([, value], k) => !(Math.abs(got[k] / value - 1) < 8 * Number.EPSILON),
    );
    expect(off).toEqual([]);
    expect(got.slice(values.length)).toEqual(singular.map(([, value]) => value));
  });
});
