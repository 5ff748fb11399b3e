import fc from 'fast-check';
import { grade } from '..';
import { graderOf } from '../testing/problems';

const x = { x: 'real' };
const whole = (low: number, high: number) => ({ integer: [low, high] });
const n = { n: whole(1, 12) };
function formula(answer: string, variables: object = x, more: object = {}, rest: object = {}) {
  const parts = [{ id: 'a', type: 'formula', answer, variables, ...more }];
  const { report } = graderOf({ parts, ...rest });
  return async (a: string, level?: 'hints') => (await report({ a }, level)).parts[0];
}

type Case = [key: string, variables: object, right: string[], wrong: string[], more?: object];

// prettier-ignore
const COURSE: Case[] = [
  ['(-1)^n*n!*h^n/prod(x+k*h, k, 0, n)', { ...x, h: 'real', ...n },
    ['(-h)^n n!/(x prod(x+j h, j, 1, n))', 'sum((-1)^(n-k) binomial(n,k)/(x+k h), k, 0, n)', 'cos(pi n) gamma(n+1)/(h prod(x/h+k,k,0,n))'],
    ['n! h^n/prod(x+k h, k, 0, n)', '(-1)^n n! h^n/prod(x+k h, k, 1, n)', '(-1)^n n! abs(h)^n/prod(x+k h, k, 0, n)']],
  ['(2*sin(a*h/2))^n*sin(a*x+b+n*(a*h+pi)/2)', { ...x, a: 'real', b: 'real', h: 'real', ...n },
    ['2^n sin(ah/2)^n sin(a(x+nh/2)+b+nπ/2)', '(2sin(ah/2))^n cos(ax+b+nah/2+(n-1)pi/2)', 'im((e^(i a h)-1)^n e^(i(ax+b)))', 'sum((-1)^(n-k) binomial(n,k) sin(a(x+kh)+b),k,0,n)'],
    ['(2sin(ah/2))^n sin(ax+b+n(ah-pi)/2)', '(ah)^n sin(ax+b+nπ/2)']],
  ['x^3/3 - x^2/2 + x/6', x, ['x(x-1)(2x-1)/6 + 7', 'F(x) = x³/3 − x²/2 + x/6 + C', '2binomial(x,3)+binomial(x,2) - pi'], ['x^3/3', 'x(x+1)(2x+1)/6', 'x^3/3 - x^2/2 + x/6 + sign(x)'], { upToConstant: true }],
  ['n*(n+1)*(2*n+1)/6', n, ['n^3/3+n^2/2+n/6', 'binomial(2n+2,3)/4', 'sum(k^2,k,1,n)'], ['n(n-1)(2n-1)/6', 'n(n+1)(2n+1)/6 + floor(n/12)']],
  ['(1/p! - n!/(n+p)!)/p', { ...n, p: whole(1, 30) }, ['1/(p p!) - 1/(p prod(n+k,k,1,p))', '(1 - 1/binomial(n+p,p))/(p*p!)'], ['1/(p p!)', '(1/p! - n!/(n+p+1)!)/p']],
  ['((2*n-1)*3^(n+1)+3)/4', { n: whole(1, 1000) }, ['3/4 (1 + (2n-1) 3^n)', '1.5n 3^n - 0.75(3^n-1)'], ['(2n-1)3^(n+1)/4']],
  ['(-1)^(r-c)*binomial(r, c)', { r: whole(0, 20), c: whole(0, 20) }, ['(-1)^(r+c) r!/(c!(r-c)!)', '(-1)^(c-r) binomial(r, r-c)'], ['binomial(r,c)', '(-1)^r binomial(r,c)'], { where: 'r >= c' }],
  ['-(x1 - x2)*(x1 - x3)*(x2 - x3)*(x1 + x2 + x3)', { x1: 'real', x2: 'real', x3: 'real' }, ['(x2-x1)(x3-x1)(x3-x2)(x1+x2+x3)', '(x_2-x_1)(x_3-x_1)(x₃-x₂)(x₁+x₂+x₃)'], ['(x2-x1)(x3-x1)(x3-x2)']],
  ['(z^2 + 1)/(z*(z - 3)*(z - 1))', { z: 'real' }, ['1/(3z) - 1/(z-1) + 5/(3(z-3))'], ['(z^2+1)/(z(z+3)(z+1))']],
  ['2^(1-n)', n, ['1/2^(n-1)', '2*0.5^n'], ['2^-n']],
  ['pi/(n+1)', n, ['π (n+1)^-1', 'acos(-1)/(1+n)'], ['pi/n']],
  ['1/(r+c+1)', { r: whole(0, 9), c: whole(0, 9) }, ['(r+c)!/(r+c+1)!'], ['1/(r+c-1)', '1/(r+c)']],
  ['c + m*x + ((a+b)/2 - c)*x^2 + ((b-a)/2 - m)*x^3', { ...x, a: 'real', b: 'real', c: 'real', m: 'real' }, ['(c+mx)(1-x²) + ax²(1-x)/2 + bx²(1+x)/2'], ['(c+mx)(1-x²) + bx²(1-x)/2 + ax²(1+x)/2']],
  ['n!', n, ['gamma(n+1)', 'n (n-1)!', 'prod(k,k,1,n)'], ['(n+1)!', 'sqrt(2 pi n) (n/e)^n']],
  ['16*pi*m^2/105', { m: 'real' }, ['(4m)^2 π/105', '64 atan(1) m²/105'], ['0.478718880547 m^2']],
  ['sin((n+1)*t)/sin(t)', { t: 'real', n: whole(0, 12) }, ['cos(nt) + sin(nt) cot(t)', 'sum(cos((n-2k)t),k,0,n)'], ['sin(nt)/sin(t)', 'sin((n+1)t)/sqrt(1-cos(t)^2)']],
  ['2^(2*n+1)*(n!)^4/((2*n+1)*((2*n)!)^2)', n, ['2*4^n/((2n+1) binomial(2n,n)^2)', '2/(2n+1)*(n!/factorial2(2n-1))^2', 'pi n!^2/(4^n gamma(n+1/2) gamma(n+3/2))'], ['2/(2n+1)']],
  ['4*((-1)^k-1)/(k^2*pi^2)', { k: whole(1, 40) }, ['4(cos(kπ)-1)/(kπ)^2', '-8 sin(k pi/2)^2/(k pi)^2', '-8 mod(k,2)/(k pi)^2'], ['-8/(k pi)^2', '0']],
];

// prettier-ignore
const HARD: Case[] = [
  ['x - (x^2-2)/(2*x)', x, ['x/2 + 1/x', '0,5x + x^-1', '(x²+2)/(2x)'], ['x/2 + 1/x + 1e-15', 'x/2 + 1/x + 10^-300', 'x/2 + 1/x + (2^61-1)/10^60', 'x/2 + 1/x + 1/(x-x)']],
  ['x', x, ['(x^2-x)/(x-1)', 'cbrt(x^3)', 'ln(e^x)', 'sinh(asinh(x))'], ['abs(x)', 'sqrt(x)^2', 'exp(ln(x))', 'abs(x+50)-50', 'abs(x-1e15)*(-1)+1e15', 'atan(tan(x))', 'x + max(0, 0.001 - abs(x - 7.3))', 'x + sqrt(x) - sqrt(x)', 'min(x, 1e5)']],
  ['x', { x: { real: [0, 4] } }, ['abs(x)', 'sqrt(x)^2', 'exp(ln(x))'], ['min(x, 3.999)', 'max(x, 1e-5)']],
  ['abs(x)', x, ['sqrt(x^2)', 'max(x,-x)', 'x sign(x)'], ['x']],
  ['sin(x)', x, ['2 sin(x/2) cos(x/2)', 'cos(x - pi/2)', '(e^(ix) - e^(-ix))/(2i)'], ['sin(x) + 1e-15', 'sin(x)(1 + 1e-30)', 'sin(x) + 10^-100', 'sin(x) + exp(-200)', 'sin(x) + 1e-20 i', 'cos(x - 1.5707963267948966)']],
  ['0', x, ['0', 'sin(x)^2 + cos(x)^2 - 1', 'x - x'], ['1e-200', 'x/10^400', 'exp(-x^2-900)']],
  ['cosh(x)^2 - sinh(x)^2 - 1', x, ['0'], ['1e-30']],
  ['(x-a)^6000', { ...x, a: 'real' }, ['(a-x)^6000', 'abs(x-a)^6000'], ['(x-a)^5998', '0', '(x-a)^6000 + 1']],
  ['exp(x^2)', x, ['e^(x²)', 'cosh(x^2) + sinh(x^2)'], ['exp(x)^2']],
  ['ln(x)', x, ['ln(abs(x))', 'lg(x)/lg(e)', 'ln(x^2)/2'], ['lg(x)']],
  ['sqrt(1-x^2)', x, ['cos(asin(x))', 'sqrt(1-x) sqrt(1+x)'], ['1 - x^2/2']],
  ['sqrt(2)', {}, ['2/√2', '2 cos(pi/4)', 'sqrt(3+2sqrt(2)) - 1'], ['1.4142135623730951', '-sqrt(2)']],
  ['3*j', { j: 'real' }, ['3j'], ['3']],
  ['n', { n: whole(1, 3) }, ['n + (n-1)(n-2)(n-3)'], ['n + (n-1)(n-2)']],
  ['(-1)^n', { n: 'integer' }, ['cos(n pi)', '(-1)^(n^2)', '1 - 2 mod(n, 2)'], ['(-1)^(n(n+1)/2)', '1']],
  ['if(x < 0, 0, x^2)', x, ['max(x,0)^2', 'x(x+abs(x))/2'], ['x^2']],
  ['erf(x)', x, ['1 - erfc(x)'], ['tanh(x)']],
];

// prettier-ignore
const ROUNDED: Case[] = [
  ['5*x^3/338 - 19*x^2/169 + 1', x, ['0.0148x^3 - 0.1124x^2 + 1', '0.01479x^3 - 0.112426x^2 + 1', '1 + x^2 (5x - 38)/338'], ['0.0147x^3 - 0.1124x^2 + 1', '0.015x^3 - 0.112x^2 + 1', '0.0148x^3 - 0.1124x^2 + 0.001x + 1'], { tolerance: { decimals: 4 } }],
  ['(x-10)*(x-20)/3 + x/7', x, ['0.3333(x-10)(x-20) + 0.1429x'], ['0.3332(x-10)(x-20) + 0.1429x'], { tolerance: { decimals: 4 } }],
  ['x', x, ['1.001x', '0.999x'], ['1.0011x'], { tolerance: { absolute: 0.001 } }],
  ['exp(x/3)*sqrt(2) + sin(pi*x)', x, ['1.414 e^(0.3333x) + sin(3.142x)'], ['1.415 e^(0.3333x) + sin(3.142x)', '1.414 e^(0.3333x) + sin(3.142 abs(x))', '(9000.1 - 9000.1) e^(x/3) + sin(pi x)'], { tolerance: { significant: 4 } }],
];

describe.each([...COURSE, ...HARD, ...ROUNDED])(
  'the key %s',
  (key, variables, right, wrong, more) => {
    it('tells right from wrong', async () => {
      const mark = formula(key, variables, more);
      const verdicts = [];
      for (const answer of [...right, ...wrong])
        verdicts.push([answer, (await mark(answer)).status]);
      expect(verdicts).toEqual([
        ...right.map((answer) => [answer, 'correct']),
        ...wrong.map((answer) => [answer, 'incorrect']),
      ]);
      const model = (await mark('1')).expected!;
      if (key.startsWith('if')) expect(model).toMatch(/^\$.*\$$/s);
      else expect((await mark(model)).status).toBe('correct');
    });
  },
);

it('does not hold a key that was computed in doubles against an exact answer', async () => {
  const mark = formula('a/3*x + a*sin(x)', x, {}, { define: { a: 'root(t -> t^2 - 2, 1, 2)' } });
  expect((await mark('sqrt(2)(x/3 + sin x)')).status).toBe('correct');
  expect((await mark('1.41421(x/3 + sin x)')).status).toBe('incorrect');
});

it.each([
  '9^9^9^9 x',
  '(10^9)! + x',
  'sum(k x, k, 1, 10^9)',
  'sum(sum(sum(x,a,1,999),b,1,999),c,1,999)',
  'y',
  'prod(x,k,1,2)',
])('refuses %s', async (answer) =>
  expect((await formula('x', x, { forbid: ['prod'] })(answer)).status).toBe('invalid'),
);

it('leaves to a person what it cannot decide', async () => {
  const report = await formula('x')('x + sin(x + 10^200) - sin(x + 10^200 + 2pi)');
  expect(['pending', 'invalid']).toContain(report.status);
});

it('accepts a disguised key, and no slight change of it', async () => {
  const { tree } = fc.letrec<{ tree: string }>((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      fc.constantFrom('x', 'y', '2', '0.3'),
      fc.tuple(tie('tree'), fc.constantFrom(...'+-*'), tie('tree')).map((p) => `(${p.join('')})`),
      fc
        .tuple(fc.constantFrom('sin', 'abs', 'atan', 'tanh'), tie('tree'))
        .map(([f, a]) => `${f}(${a})`),
    ),
  }));
  const disguises = fc.constantFrom(
    'K*(sin(x)^2+cos(x)^2)',
    '(K*y+K)/(y+1)',
    'K+1e30-1e30',
    'sinh(asinh(K))',
  );
  const changes = fc.constantFrom('1e-17*x', 'max(0,-y-900)', 'sqrt(x)-sqrt(x)');
  const property = fc.asyncProperty(tree, disguises, changes, async (key, disguise, change) => {
    const mark = formula(key, { ...x, y: 'real' });
    const answer = disguise.replaceAll('K', key);
    expect((await mark(answer)).status).toBe('correct');
    expect((await mark(`${answer}+${change}`)).status).toBe('incorrect');
  });
  await fc.assert(property, { seed: 5, numRuns: 20 });
});

describe('diagnoses', () => {
  it.each([
    ['-n(n+1)/2', 'wrong-sign', 'sign'],
    ['n(n+1)', 'wrong-factor', 'factor'],
    ['n(n+1)/2 + 3', 'wrong-constant', 'constant'],
    ['n(n-1)/2', 'index-shift', undefined],
  ])('explains %s in full, and only hints before', async (answer, code, by) => {
    const mark = formula('n*(n+1)/2', n);
    const [full, hints] = [await mark(answer), await mark(answer, 'hints')];
    expect([full.diagnoses[0].code, full.analysis.differsBy]).toEqual([code, by]);
    expect(hints.diagnoses.map((d) => d.code)).toEqual([code]);
    expect(hints.diagnoses[0].message).not.toMatch(/\d/);
    expect(Object.keys(hints.analysis)).toEqual(['differsAt']);
  });

  it('gives a point at which the answer really fails', async () => {
    const [far, partial] = [
      await formula('x + 50')('abs(x + 50)'),
      await formula('x')('sqrt(x)^2'),
    ];
    expect(far.analysis.differsAt!.x).toBeLessThan(-50);
    expect(partial.analysis.differsAt!.x).toBeLessThan(0);
    expect(partial.diagnoses[0].code).toBe('undefined-at-point');
  });

  it('asks for exact coefficients', async () => {
    expect((await formula('x/3')('0.333x')).diagnoses[0].code).toBe('rounded-coefficients');
  });

  it('matches an authored mistake in any spelling', async () => {
    const mistakes = [{ code: 'integral', answer: 'x^3/3', message: 'That is the integral.' }];
    const report = await formula('x^3/3 - x^2/2 + x/6', x, { mistakes, upToConstant: true })(
      'x x²/3 + 1',
    );
    expect(report.diagnoses.map((d) => d.code)).toEqual(['integral']);
  });
});

it('carries errors into and out of formulas', async () => {
  const { prepared } = graderOf({
    parts: [
      { id: 'c', type: 'number', answer: '3' },
      { id: 'p', type: 'formula', variables: x, answer: 'parts.c*x^2 + 1' },
      { id: 'q', type: 'formula', variables: x, answer: 'parts.p(x + 1) - parts.p(x)' },
      { id: 'v', type: 'number', answer: 'parts.p(2)' },
    ],
  });
  const statuses = async (answers: Record<string, string>) =>
    (await grade(prepared, answers)).parts.map(({ status }) => status[0]).join('');
  expect(await statuses({ c: '5', p: '5x²+1', q: '10x+5', v: '21' })).toBe('iccc');
  expect(await statuses({ c: '√2', p: '√2 x²+1', q: '√2(2x+1)', v: '4√2+1' })).toBe('iccc');
  expect(await statuses({ c: '5', p: '4x²+1', q: '10x+5', v: '21' })).toBe('iiii');
});

it("reports an author's empty domain", () => {
  expect(() => formula('x', x, { where: 'x^2 < 0' })).toThrow(/no sample point/);
  expect(() => formula('x', { x: { real: [2, 1] } })).toThrow(/low end/);
});
