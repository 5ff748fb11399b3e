import { reportSchema } from '@cotes/contracts';
import { Random } from '@cotes/numerics';
import { graderOf } from './testing/problems';

const EXTREMES = [
  '0',
  '1',
  '-1',
  '1e308',
  '-1.7e308',
  '1e-320',
  '5e-324',
  '1e-400',
  '1e160',
  '2i',
  '1e308+1e308i',
  'sqrt(2)',
  '1/3',
];

const square = (id: string, answer: string) => ({ id, type: 'matrix', answer });
const parts = [
  square('P', '[1, 0; 0, 1]'),
  square('L', '[1, 0; 0, 1]'),
  square('U', 'A'),
  square('Q', '[1, 0; 0, 1]'),
  square('R', 'A'),
  square('V', '[1, 1; 0, 2]'),
  { id: 'values', type: 'vector', ordered: false, answer: '[0, 2]' },
  {
    id: 'x',
    type: 'vector',
    answer: 'parts.values + [1, 1]',
    system: { matrix: '[1, 0; 0, 1]', rhs: '[1, 3]' },
  },
  { id: 'steps', type: 'sequence', answer: '[4, 16]', step: 'x -> x^2', partialCredit: true },
];
const checks = [
  { type: 'plu', matrix: 'A', parts: { P: 'P', L: 'L', U: 'U' } },
  { type: 'qr', matrix: 'A', parts: { Q: 'Q', R: 'R' } },
  { type: 'eigenpairs', matrix: 'A', parts: { values: 'values', vectors: 'V' } },
];

it.each([undefined, 'exact', { decimals: 2 }, { ulps: 4 }])(
  'gives a report on extreme entries, within %j',
  async (tolerance) => {
    const { report } = graderOf({
      define: { A: '[0, 1; 0, 2]' },
      parts: parts.map((part) => ({ ...part, tolerance })),
      checks,
    });
    const random = new Random(8);
    const any = () => random.pick(EXTREMES);
    const mostly = (usual: string) => (random.next() < 0.7 ? usual : any());
    for (let trial = 0; trial < 60; trial++) {
      const matrix = (...usual: string[]) => {
        const [a, b, c, d] = usual.map(mostly);
        return `[${a}, ${b}; ${c}, ${d}]`;
      };
      const answers = Object.entries({
        P: matrix('1', '0', '0', '1'),
        L: matrix('1', '0', any(), '1'),
        U: matrix('0', '1', '0', any()),
        Q: matrix(any(), any(), any(), any()),
        R: matrix('0', any(), '0', any()),
        V: matrix(any(), any(), '0', any()),
        ...Object.fromEntries(['values', 'x', 'steps'].map((id) => [id, `[${any()}, ${any()}]`])),
      }).filter(() => random.next() < 0.8);
      expect(
        reportSchema.safeParse(await report(Object.fromEntries(answers))).error,
      ).toBeUndefined();
    }
  },
);
