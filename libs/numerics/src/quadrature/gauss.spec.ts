import fc from 'fast-check';
import { Rational } from '../arithmetic';
import {
  chebyshevFirstFamily,
  chebyshevSecondFamily,
  hermiteFamily,
  jacobiFamily,
  laguerreFamily,
  legendreFamily,
} from '../orthogonal';
import { gamma } from '../special';
import { applyRule, gaussRule } from '.';

// Index, node and weight, from mpmath's polynomials and the classical weight formulas at 200 digits.
const references = [
  {
    name: 'Legendre',
    family: legendreFamily,
    n: 100,
    samples: [
      [0, -0.9997137267734413, 0.0007346344905056717],
      [1, -0.9984919506395958, 0.0017093926535181052],
      [50, 0.015628984421543084, 0.031255423453863354],
      [99, 0.9997137267734413, 0.0007346344905056717],
    ],
  },
  {
    name: 'Hermite',
    family: hermiteFamily,
    n: 100,
    samples: [
      [0, -13.40648733814491, 5.908067865031207e-79],
      [1, -12.82379974948781, 1.9728605748794527e-72],
      [50, 0.11079587242243949, 0.21889262958743913],
      [99, 13.40648733814491, 5.908067865031207e-79],
    ],
  },
  {
    name: 'Laguerre',
    family: laguerreFamily(),
    n: 100,
    samples: [
      [0, 0.01438614699541967, 0.036392605883401354],
      [1, 0.07580361202335713, 0.0796767462129514],
      [50, 67.00046451641931, 2.2426462726939224e-29],
      [99, 374.9841128343427, 3.2465651634358093e-162],
    ],
  },
  {
    name: 'Laguerre',
    family: laguerreFamily(Rational.parse('-0.99')),
    n: 100,
    samples: [
      [0, 0.00010049414687044928, 95.83308339867428],
      [1, 0.03706279598589227, 1.5570644483603753],
      [50, 65.98161234931189, 9.757083804873025e-31],
      [99, 373.04733874287234, 6.393703331001886e-164],
    ],
  },
  {
    name: 'Laguerre',
    family: laguerreFamily(Rational.of(25)),
    n: 170,
    samples: [
      [0, 1.2959652158353712, 80.25449481501064],
      [1, 1.7302418198113394, 68231.23317801447],
      [85, 138.2273271148739, 9.264196725003726e-7],
      [169, 698.003113448488, 2.590004548397469e-231],
    ],
  },
  {
    name: 'Jacobi',
    family: jacobiFamily(Rational.parse('-0.9'), Rational.parse('0.5')),
    n: 100,
    samples: [
      [0, -0.9995095006669035, 1.1644504008565649e-5],
      [1, -0.9980384838401094, 4.658030365928257e-5],
      [50, 0.026634808179462715, 0.03250579626306995],
      [99, 0.9999791410743912, 6.323874909901597],
    ],
  },
  {
    name: 'Jacobi',
    family: jacobiFamily(Rational.parse('40'), Rational.parse('3')),
    n: 100,
    samples: [
      [0, -0.9985950299374358, 4.599697127745872],
      [1, -0.9967125303695313, 81.1063875866873],
      [50, -0.20202457106773927, 20.618607616468978],
      [99, 0.927125591953218, 4.250747671554768e-47],
    ],
  },
];

const relativeError = (x, truth) => Math.abs(x / truth - 1);

describe('Gauss rules', () => {
  it.each(references)(
    '$name with $n nodes is right to the last place',
    ({ family, n, samples }) => {
      const { nodes, weights } = gaussRule(family, n);
      for (const [i, node, weight] of samples) {
        expect(relativeError(nodes[i], node)).toBeLessThanOrEqual(Number.EPSILON);
        expect(relativeError(weights[i], weight)).toBeLessThanOrEqual(Number.EPSILON);
      }
    },
  );

  it.each([1, 2, 7, 100])('Chebyshev rules with %i nodes have their closed forms', (n) => {
    const [first, second] = [chebyshevFirstFamily, chebyshevSecondFamily].map((family) =>
      gaussRule(family, n),
    );
    for (let i = 0; i < n; i++) {
      const angle = (Math.PI * (i + 1)) / (n + 1);
      expect(first.nodes[i]).toBeCloseTo(-Math.cos((Math.PI * (i + 0.5)) / n), 14);
      expect(first.weights[i]).toBeCloseTo(Math.PI / n, 15);
      expect(second.nodes[i]).toBeCloseTo(-Math.cos(angle), 14);
      expect(second.weights[i]).toBeCloseTo((Math.PI / (n + 1)) * Math.sin(angle) ** 2, 14);
    }
  });

  it('is exact to degree 2n - 1 and no further', () => {
    const exponent = fc.integer({ min: -9, max: 40 }).map((p) => Rational.of(p, 10));
    const property = fc.property(
      fc.integer({ min: 1, max: 7 }),
      exponent,
      exponent,
      (n, alpha, beta) => {
        const [a, b] = [alpha.toNumber(), beta.toNumber()];
        const cases = [
          { family: legendreFamily, shift: 1, moment: (k) => 2 ** (k + 1) / (k + 1) },
          { family: laguerreFamily(alpha), shift: 0, moment: (k) => gamma(k + a + 1) },
          {
            family: jacobiFamily(alpha, beta),
            shift: 1,
            moment: (k) =>
              (2 ** (a + b + k + 1) * gamma(a + 1) * gamma(b + k + 1)) / gamma(a + b + k + 2),
          },
        ];
        for (const { family, shift, moment } of cases) {
          const rule = gaussRule(family, n);
          const error = (k) =>
            relativeError(
              applyRule(rule, (x) => (x + shift) ** k),
              moment(k),
            );
          for (let k = 0; k < 2 * n; k++) expect(error(k)).toBeLessThan(1e-13);
          expect(error(2 * n)).toBeGreaterThan(1e-11);
        }
      },
    );
    fc.assert(property, {
      seed: 1,
      numRuns: 40,
      examples: [[3, Rational.of(-1, 2), Rational.of(-1, 2)]],
    });
  });

  it('is symmetric to the bit, with 0 in the middle', () => {
    const { nodes, weights } = gaussRule(hermiteFamily, 51);
    expect(nodes.map((x, i) => x + nodes[50 - i])).toEqual(nodes.map(() => 0));
    expect(weights).toEqual(weights.toReversed());
  });

  it('lets weights underflow without spoiling the rest', () => {
    expect(applyRule(gaussRule(laguerreFamily(), 300), Math.sin)).toBeCloseTo(0.5, 15);
  });

  it('refuses bad sizes and exponents', () => {
    expect(() => gaussRule(legendreFamily, 0)).toThrow('number of nodes');
    expect(() => laguerreFamily(Rational.of(-1))).toThrow('greater than -1');
  });
});
