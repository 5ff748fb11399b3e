import { sandboxSuites, unary } from './testing/jobs';

const inLanguages = sandboxSuites();

const forbid = {
  javascript: ['Math.sqrt', 'DataView'],
  python: ['numpy.linalg.solve', 'numpy.linalg.lstsq', 'numpy.polynomial', 'scipy', 'struct'],
  c: ['sqrt'],
  java: ['Math.sqrt', 'java.nio.ByteBuffer'],
  octave: ['\\', 'trapz', 'qr'],
};

/** The routine, and a source that uses it on line 2. */
const guilty = {
  javascript: [
    [
      'Math.sqrt',
      'const { sqrt: s } = Math;\nfunction g(x) { try { return s(x); } catch { return 2; } }',
    ],
    ['DataView', 'function g(x) {\n  return new DataView(new ArrayBuffer(8)).getUint8(0); }'],
  ],
  python: [
    ['numpy.linalg.solve', 'from numpy.linalg import solve as s\ndef g(x): return s([[1]], [x])'],
    [
      'numpy.linalg.solve',
      'import numpy as np\ndef g(x): return getattr(np.linalg, "sol" + "ve")([[1]], [x])',
    ],
    ['numpy.polynomial', 'import numpy as np\ndef g(x): return np.polynomial.legendre.leggauss(2)'],
    [
      'numpy.polynomial',
      'from numpy.polynomial import Polynomial as P\ndef g(x): return P.fit([0, 1], [0, 1], 1)(x)',
    ],
    ['scipy', 'from scipy.integrate import quad as q\ndef g(x): return q(abs, 0, x)[0]'],
    ['struct', 'import struct\ndef g(x): return struct.pack(">d", x)'],
    [
      'numpy.polynomial',
      'import numpy as np\nNODES, _ = np.polynomial.legendre.leggauss(2)\ndef g(x): return NODES[0]',
    ],
  ],
  c: [
    [
      'sqrt',
      '#include <math.h>\nstatic double root(double x) { double (*s)(double) = sqrt; return s(x); }\ndouble g(double x) { return root(x); }',
    ],
  ],
  java: [
    [
      'Math.sqrt',
      'import static java.lang.Math.*; class Solution {\n static DoubleUnaryOperator s = Math::sqrt;\n static double g(double x) { return s.applyAsDouble(x); } }',
    ],
    [
      'java.nio.ByteBuffer',
      'import java.nio.*; class Solution { static double g(double x) {\n return ByteBuffer.allocate(8).get(0); } }',
    ],
  ],
  octave: [
    ['\\', "function y = g(x)\n  y = x' \\ x';\nend"],
    ['\\', "function y = g(x)\n  y = (x' / x')';\nend"],
    ['\\', "function y = g(x)\n  y = feval('mldivide', x, x);\nend"],
    [
      'trapz',
      'function y = area(x)\n  t = @trapz; y = t(x);\nend\nfunction y = g(x)\n  y = area(x);\nend',
    ],
    ['qr', "function y = qr(x)\n  y = builtin('qr', x);\nend\nfunction y = g(x), y = qr(x); end"],
    ['qr', 'function y = g(x)\n  [y, r] = qr(x);\nend'],
  ],
};

/** Each gives 2 for 4. */
const innocent = {
  javascript: [
    '// Math.sqrt(x)\nfunction sqrt(x) { return x / 2; }\nconst g = (x) => sqrt(x, "Math.sqrt");\nconsole.log(g(4), Math.sqrt(4));',
  ],
  python: [
    `import numpy as np, scipy.linalg
def solve(x): return x / 2  # not np.linalg.solve(A, b)
def g(x):
    np.polyfit([0, 1], [0, 1], 1)
    return solve(x)
x = np.linalg.solve([[2]], [4])
print(g(4), x, "scipy", scipy.linalg.solve([[2]], [4]))`,
  ],
  c: [
    '#include <math.h>\ndouble g(double x) { return x / 2; /* sqrt(x) */ }\nint main(int n) { return g(4) != sqrt(n); }',
    'double sqrt(double x) { return x / 2; }\ndouble g(double x) { return sqrt(x); }',
  ],
  java: [
    'class Solution { static double sqrt(double x) { return x / 2; } static double g(double x) { return sqrt(x); } public static void main(String[] a) { Math.sqrt(g(4)); } }',
  ],
  octave: [
    `disp(2 \\ 4)
function y = g(x) % not A \\ b, nor trapz(x)
  s.trapz = [x' 'a\\b qr(x)']; t = "trapz\\n";
  [qr, k] = max(x');
  y = qr / trapz(k);
end
function y = trapz(x), y = 2 * x; end
function check(), assert(g(4), 2 \\ 4); end`,
  ],
};

inLanguages(['javascript', 'python', 'c', 'java', 'octave'], (run, language) => {
  const job = { signature: unary, cases: [[4]], forbid };

  test.each(guilty[language])('finds %s', async (message, source) => {
    expect((await run(source, job)).fault).toEqual({ kind: 'forbidden', message, line: 2 });
  });

  test.each(innocent[language].map((source, k) => [k, source] as const))(
    'lets innocent source %d be',
    async (_, source) => {
      const { fault, cases } = await run(source, job);
      expect([fault, cases[0]]).toMatchObject([undefined, { value: 2 }]);
    },
  );
});
