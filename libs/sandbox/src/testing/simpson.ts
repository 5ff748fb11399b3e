import type { ProgramLanguage } from '@cotes/contracts';

const script = `
  const h = (b - a) / n;
  let sum = f(a) + f(b);
  for (let i = 1; i < n; i++) sum += (i % 2 ? 4 : 2) * f(a + i * h);
  return (sum * h) / 3;
}`;

const braces = (call: string): string => `
  double h = (b - a) / n, sum = ${call}(a) + ${call}(b);
  for (int i = 1; i < n; i++) sum += (i % 2 == 1 ? 4 : 2) * ${call}(a + i * h);
  return sum * h / 3;
}`;

/** The composite Simpson rule as a plain loop, with nothing but the function in the file. */
export const plainSimpson: Record<ProgramLanguage, string> = {
  javascript: `function simpson(f, a, b, n) {${script}`,
  typescript: `function simpson(f: (x: number) => number, a: number, b: number, n: number): number {${script}`,
  python: `def simpson(f, a, b, n):
    h = (b - a) / n
    total = f(a) + f(b)
    for i in range(1, n):
        total += (4 if i % 2 else 2) * f(a + i * h)
    return total * h / 3
`,
  c: `double simpson(double (*f)(double), double a, double b, int n) {${braces('f')}`,
  java: `class Solution { static double simpson(DoubleUnaryOperator f, double a, double b, int n) {${braces('f.applyAsDouble')} }`,
  octave: `function s = simpson(f, a, b, n)
  h = (b - a) / n;
  s = f(a) + f(b);
  for i = 1:n-1
    s = s + (2 + 2 * mod(i, 2)) * f(a + i * h);
  end
  s = s * h / 3;
end
`,
};
