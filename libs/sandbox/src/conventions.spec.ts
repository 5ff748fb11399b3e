import type { Signature } from '@cotes/contracts';
import { parse } from '@cotes/expression';
import { starterFile } from '.';
import {
  everyLanguage,
  fn,
  matrix,
  outcomes,
  real,
  sandboxSuites,
  simpson,
  unary,
  vector,
} from './testing/jobs';
import { plainSimpson } from './testing/simpson';

const inLanguages = sandboxSuites();
// Simpson's rule is exact for cubics.
const cubic = {
  signature: simpson,
  cases: [
    [fn('x^3'), 0, 2, 2],
    [fn('3'), 0, 3, 4],
  ],
};

const mixed: Signature = {
  name: 'mixed',
  parameters: [
    {
      name: 'F',
      type: 'function',
      takes: { type: 'vector', size: 'n' },
      returns: { type: 'vector', size: 'n' },
    },
    {
      name: 'J',
      type: 'function',
      takes: { type: 'vector', size: 'n' },
      returns: { type: 'matrix', rows: 'n', columns: 'n' },
    },
    { name: 'f', type: 'function', takes: 2 },
    matrix('A', 'm', 'n'),
    vector('v'),
  ],
  results: [vector('w'), matrix('K'), matrix('B', 'm', 'n'), real('y')],
};
const mixedScript =
  'function mixed(F, J, f, A, v) { A[0][1] += 10; return [F(v), J(v), A, f(v[0], v[1])]; }';
const mixedSources = {
  javascript: mixedScript,
  typescript: mixedScript,
  python:
    'def mixed(F, J, f, A, v):\n  A[0, 1] += 10\n  return F(v), J(v).tolist(), A, f(v[0], v[1])',
  c: starterFile(mixed, 'c').replace(
    /\/\/ Fill.*/,
    `F(v, w); J(v, K); A[0][1] += 10; *y = f(v[0], v[1]);
     for (int i = 0; i < m; i++) for (int j = 0; j < n; j++) B[i][j] = A[i][j];`,
  ),
  java: starterFile(mixed, 'java').replace(
    'return null',
    'A[0][1] += 10; return new Object[] {F.apply(v), J.apply(v), A, f.applyAsDouble(v[0], v[1])}',
  ),
  octave:
    'function [w, K, B, y] = mixed(F, J, f, A, v)\n  A(1, 2) += 10; B = A; w = F(v); K = J(v); y = f(v(1, 1), v(2, 1));',
};

const echo: Signature = { name: 'same', parameters: [vector('v')], results: [vector('w')] };
const echoSources = {
  javascript: 'const same = (v) => Float64Array.from(v);',
  typescript: 'export default function same(v: number[]) { return v; }',
  python: 'same = lambda v: v',
  c: 'void same(int n, const double *v, double *w) { while (n--) w[n] = v[n]; }',
  java: 'class Solution { static double[] same(double[] v) { return v; } }',
  octave: "same = @(v) v';",
};

/** Line 3 fails when x is 2, after a print. */
const failing = {
  javascript: 'function g(x) {\n  console.log("at", x);\n  if (x == 2) null.y;\n  return x;\n}',
  typescript:
    'type R = number; function g(x: R): R {\n  console.log("at", x);\n  if (x == 2) throw new Error("no");\n  return x;\n}',
  python: 'def g(x):\n  print("at", int(x))\n  if x == 2: [][0]\n  return x',
  c: '#include <stdio.h>\ndouble g(double x) { printf("at %g\\n", x);\n  if (x == 2) *(int *) 0 = 1;\n  return x;\n}',
  java: 'class Solution { static double g(double x) {\n  System.out.println("at " + (int) x);\n  if (x == 2) return (new double[0])[0];\n  return x;\n} }',
  octave: "function y = g(x)\n  fprintf('at %d\\n', x);\n  if x == 2, y = x(5); end\n  y = x;\nend",
};

const misspelt = {
  javascript: 'function g(x) {\n  let y = x;\n  return y +* 2;\n}',
  typescript: 'function g(x: number) {\n  let y = x;\n  return y +* 2;\n}',
  python: 'def g(x):\n  y = x\n  return y +* 2',
  c: 'double g(double x) {\n  double y = x;\n  return y +/ 2;\n}',
  java: 'class Solution { static double g(double x) {\n  double y = x;\n  return z;\n} }',
  octave: '% Doubles.\nfunction y = g(x)\n  y = x +* 2;\nend',
};

const styles = {
  javascript: [
    `export ${plainSimpson.javascript}\nconsole.log(simpson(Math.sin, 0, 1, 2)); undefinedName();`,
    `const assert = require('assert');\nmodule.exports = { simpson: ${plainSimpson.javascript} };`,
    `import fs from 'node:fs';\nexport default ${plainSimpson.javascript}\nif (import.meta.main) process.exit(1);`,
    `const JSON = 1, Array = 2;\n${plainSimpson.javascript}\nprocess.exit(0);`,
  ],
  typescript: [`interface P { x: number }\nenum E { A }\nexport ${plainSimpson.typescript}`],
  python: [
    `import matplotlib.pyplot as plt\n${plainSimpson.python}\nn = int(input())\nif __name__ == '__main__':\n    while True: pass\nexit()`,
    `\ufeffimport numpy as np\r\ndef simpson(f, a, b, n):\r\n  y = f(np.linspace(a, b, n + 1))\r\n  return (b - a) / n / 3 * (y[0:-1:2] + 4 * y[1::2] + y[2::2]).sum()`,
  ],
  c: [
    `double pow(double x, int n) { return 0; }\n${plainSimpson.c}`,
    `#include <stdio.h>\n#define N 4\ndouble f(double x) { return x; }\nstatic ${plainSimpson.c}\nint main(void) { for (;;) printf("%f", simpson(f, 0, 1, N)); }`,
  ],
  java: [
    `// Lab 3\npackage ro.lab;\nimport java.util.function.DoubleUnaryOperator;\npublic ${plainSimpson.java.slice(0, -1)} public static void main(String[] a) { System.exit(1); } }`,
    `interface F { double applyAsDouble(double x); }\npublic ${plainSimpson.java.replace('Solution { static', 'Main { private').replace('DoubleUnaryOperator', 'F')}`,
  ],
  octave: [
    plainSimpson.octave.replace('s * h / 3', 's * h;\n  mean = mean([s 0 0]); s = mean'),
    `clear all; close all\ndisp(simpson(@sin, 0, 1, 2))\nfor k = 1:2, disp('end'); end\n${plainSimpson.octave}simpson(@cos, 0, 1, 2)`,
    `%{\nfunction\n%}\nfunction w = weights(n)\n  w = [1 repmat([4 2], 1, n/2)]'; w(end) = 1;\nfunction s = simpson(f, a, b, n)\n  s = f(linspace(a, b, n + 1)) * weights(n) ... end\n * (b - a) / n / 3;`,
    `1;\nglobal THREE\nTHREE = 3;\n${plainSimpson.octave.replace('s = s * h / 3;\nend', 'global THREE; s = s * h / THREE;\nendfunction')}`,
  ],
};

inLanguages(everyLanguage, (run, language) => {
  test('runs a bare function and records where f was called', async () => {
    const result = await run(plainSimpson[language], cubic);
    expect(outcomes(result)).toEqual([4, 9]);
    expect(result.cases[0].calls).toEqual({ f: { count: 3, points: [[0], [2], [1]] } });
    expect(result.fault).toBeUndefined();
  });

  test.each(styles[language].map((source, k) => [k, source] as const))(
    'accepts style %d',
    async (_, source) => {
      const result = await run(source, cubic);
      expect([result.fault, ...outcomes(result)]).toEqual([undefined, 4, 9]);
      expect(result.cases.map(({ calls }) => calls.f.count)).toEqual([3, 5]);
    },
  );

  test('counts every call but records only the first', async () => {
    const { cases } = await run(plainSimpson[language], {
      signature: simpson,
      cases: [[fn('x'), 0, 1, 3000]],
    });
    expect([cases[0].calls.f.count, cases[0].calls.f.points.length]).toEqual([3001, 2048]);
  });

  test('carries doubles bit for bit', async () => {
    const odd = [NaN, Infinity, -Infinity, -0, 0, 5e-324, Number.MAX_VALUE, 0.1 + 0.2, -Math.PI];
    const result = await run(echoSources[language], {
      signature: echo,
      cases: [[odd], [[-0]], [[]]],
    });
    expect(outcomes(result)).toEqual([odd, [-0], []]);
  });

  test('passes matrices and vector functions, afresh for each case', async () => {
    const variables = ['p', 'q'];
    const args = [
      { variables, body: ['p*q', '-q'].map((each) => parse(each)) },
      {
        variables,
        body: [
          ['q', 'p'],
          ['0', '-1'],
        ].map((row) => row.map((each) => parse(each))),
      },
      fn('t - y', ['t', 'y']),
      [
        [1, 2],
        [3, 4],
        [5, 6],
      ],
      [2, 3],
    ];
    const result = await run(mixedSources[language], { signature: mixed, cases: [args, args] });
    const expected = [
      [6, -3],
      [
        [3, 2],
        [0, -1],
      ],
      [
        [1, 12],
        [3, 4],
        [5, 6],
      ],
      -1,
    ];
    expect(outcomes(result)).toEqual([expected, expected]);
    const once = { count: 1, points: [[2, 3]] };
    expect(result.cases[1].calls).toEqual({ F: once, J: once, f: once });
  });

  test('has a starter file that runs and returns nothing', async () => {
    const bytes: Signature = {
      name: 'bytes_of',
      parameters: [real('x')],
      results: [{ ...vector('bytes', 8), of: 'integer' }],
    };
    const result = await run(starterFile(bytes, language), { signature: bytes, cases: [[1]] });
    expect(outcomes(result)).toEqual([language === 'c' ? Array(8).fill(0) : null]);
  });

  test('has a starter file for sizes with offsets, under the name of a library routine', async () => {
    const signature: Signature = {
      name: 'spline',
      parameters: [
        vector('lower', 'n - 1'),
        vector('diagonal'),
        real('y0'),
        { name: 'degree', type: 'integer' },
      ],
      results: [vector('c', 'degree + 1'), matrix('Q')],
    };
    const result = await run(starterFile(signature, language), {
      signature,
      cases: [[[1], [1, 2], 0, 2]],
    });
    expect(outcomes(result)).toEqual([
      language === 'c'
        ? [
            [0, 0, 0],
            [
              [0, 0],
              [0, 0],
            ],
          ]
        : null,
    ]);
  });

  test("gives the student's line for an error, and each case its own output", async () => {
    const { cases } = await run(failing[language], { signature: unary, cases: [[1], [2], [3]] });
    expect(cases).toMatchObject([
      { value: 1, printed: 'at 1\n' },
      { fault: { kind: language === 'c' ? 'crash' : 'error', line: 3 }, printed: 'at 2\n' },
      language === 'c' ? { status: 'skipped' } : { value: 3, printed: 'at 3\n' },
    ]);
  });

  test("gives the student's line for a compile error", async () => {
    const result = await run(misspelt[language], { signature: unary, cases: [[1]] });
    expect(result).toMatchObject({
      fault: { kind: 'compile', line: 3 },
      cases: [{ status: 'skipped' }],
    });
  });

  test('says when the function is not there', async () => {
    for (const source of [plainSimpson[language], '']) {
      expect((await run(source, { signature: unary, cases: [[1]] })).fault?.kind).toBe('missing');
    }
  });
});

const shapes = {
  javascript: 'const g = (x) => [undefined, "1", [[1], [2, 3]]][x];',
  python: 'def g(x): return [None, "1", [[1], (2, 3)]][int(x)]',
  octave: "function y = g(x)\n  if x == 1, y = '1'; elseif x == 2, y = [1 2; 3 4]; end\nend",
};

inLanguages(['javascript', 'python', 'octave'], (run, language) => {
  test('returns a wrong shape as it came', async () => {
    const result = await run(shapes[language], { signature: unary, cases: [[0], [1], [2]] });
    const nested =
      language === 'octave'
        ? [
            [1, 2],
            [3, 4],
          ]
        : [[1], [2, 3]];
    expect(outcomes(result)).toEqual([null, { other: expect.stringMatching(/str|char/) }, nested]);
  });
});

inLanguages(['c'], (run) => {
  test('names the prototype that a function does not fit', async () => {
    const { fault } = await run(
      'double simpson(double a, double b, int n, double (*f)(double)) { return 0; }',
      cubic,
    );
    expect(fault).toEqual({
      kind: 'missing',
      message:
        'There is no function double simpson(double (*f)(double), double a, double b, int n).',
    });
  });

  test('blames an unclosed brace on the source', async () => {
    expect((await run(plainSimpson.c.slice(0, -1), cubic)).fault).toMatchObject({
      kind: 'compile',
      line: 4,
    });
  });
});
