import { Random, transpose } from '@cotes/numerics';
import { graderOf, matrixText } from '../testing/problems';

function eigenGrader(matrix: string, values: string, vectors: string, tolerance?: object) {
  return graderOf({
    parts: [
      { id: 'values', type: 'vector', ordered: false, answer: values },
      { id: 'vectors', type: 'matrix', answer: vectors, tolerance },
    ],
    checks: [{ type: 'eigenpairs', matrix, parts: { values: 'values', vectors: 'vectors' } }],
  }).outcomes;
}

const ones = (tolerance?: object) =>
  eigenGrader(
    '[1, 1, 1; 1, 1, 1; 1, 1, 1]',
    '[0, 0, 3]',
    '[1, 1, 1; -1, 0, 1; 0, -1, 1]',
    tolerance,
  );
const columns = (...vectors: number[][]) => matrixText(transpose(vectors), String);

describe('eigenpairs', () => {
  it('accepts any rounded basis, in any scaling and order', async () => {
    const outcomes = ones();
    const random = new Random(6);
    for (let trial = 0; trial < 50; trial++) {
      const scale = 10 ** random.real(-12, 12);
      const inPlane = (angle: number) => [
        Math.cos(angle),
        Math.sin(angle),
        -Math.cos(angle) - Math.sin(angle),
      ];
      const angle = random.real(0, 7);
      const pairs = random.shuffle([
        { value: 0, vector: inPlane(angle).map((x) => x * scale) },
        { value: 0, vector: inPlane(angle + random.real(0.01, 3)) },
        { value: 3, vector: [-1 / scale, -1 / scale, -1 / scale] },
      ]);
      const values = pairs.map(({ value }) => value).join(', ');
      const vectors = matrixText(transpose(pairs.map(({ vector }) => vector)));
      expect(await outcomes({ values, vectors })).toEqual(['correct', 'correct']);
    }
  });

  it.each([
    ['non-zero', columns([0, 0, 0], [1, 0, -1], [1, 1, 1])],
    ['independent', columns([1, -1, 0], [-2, 2, 0], [1, 1, 1])],
    ['independent', columns([1, -1, 0], [1.000001, -1, 0], [1, 1, 1])],
    ['independent', columns([1, -1, 0], [1, 0, -1], [0, 1, -1])],
    ['correct', columns([1, -1, 0], [1000001, -1000000, -1], [1, 1, 1])],
    ['correct', columns([1, -1, 0], [1.000002, -1, -0.000002], [1, 1, 1])],
    ['independent', columns([1, 2, -3], [0.333333, 0.666667, -1], [1, 1, 1])],
    ['eigenvector', columns([1, -1, 0], [1, 0, -1], [1, 1, 1.0001])],
    ['eigenvector', columns([1e12, -1e12, 0], [1, 0, -1], [1, 2, 3])],
    ['matching-eigenvalues', columns([1, 1, 1], [1, 0, -1], [1, -1, 0])],
  ])('finds %s in %s', async (outcome, vectors) => {
    expect(await ones()({ values: '0, 0, 3', vectors })).toEqual(['correct', outcome]);
  });

  it('lets tiny entries buy no slack', async () => {
    const outcomes = ones({ decimals: 4 });
    expect(
      await outcomes({ vectors: columns([1, -1, 0], [1, 0, -1], [1e-5, 2e-5, 3e-5]) }),
    ).toEqual(['eigenvector']);
    expect(
      await outcomes({ vectors: columns([1, -1, 0], [1, 0, -1], [1e-5, 1e-5, 1e-5]) }),
    ).toEqual(['correct']);
  });

  it('credits right vectors alone, or beside wrong values', async () => {
    const vectors = columns([2, 2, 2], [1, 0, -1], [1, -2, 1]);
    expect(await ones()({ vectors })).toEqual(['correct']);
    expect(await ones()({ values: '3, 1, 1', vectors })).toEqual(['incorrect', 'correct']);
  });

  it('is not fooled by the small residuals of close eigenvalues', async () => {
    const outcomes = eigenGrader('[1000, 0; 0, 1000.001]', '[1000, 1000.001]', '[1, 0; 0, 1]');
    expect(await outcomes({ vectors: '[1, 0.1; 0.1, 1]' })).toEqual(['eigenvector']);
  });

  it('takes complex vectors with a complex scaling', async () => {
    const outcomes = eigenGrader('[0, -1; 1, 0]', '[i, -i]', '[1, 1; -i, i]');
    expect(
      await outcomes({ values: '-i, i', vectors: '[1 + i, 0.707107i; -1 + i, 0.707107]' }),
    ).toEqual(['correct', 'correct']);
    expect(await outcomes({ values: '-i, i', vectors: '[1, 1; -i, i]' })).toEqual([
      'correct',
      'matching-eigenvalues',
    ]);
  });
});
