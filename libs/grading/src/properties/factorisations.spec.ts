import { buildMatrix, doubles, matrixProduct, Random, transpose } from '@cotes/numerics';
import { graderOf, matrixText } from '../testing/problems';

function factorGrader(
  type: string,
  matrix: string,
  keys: Record<string, string>,
  tolerance?: unknown,
  more = {},
) {
  const ids = Object.keys(keys);
  return graderOf({
    parts: ids.map((id) => ({ id, type: 'matrix', answer: keys[id], tolerance })),
    checks: [{ type, matrix, parts: Object.fromEntries(ids.map((id) => [id, id])), ...more }],
  });
}

const accuracies: [string, unknown, (x: number) => string][] = [
  ['6 digits', undefined, (x) => x.toPrecision(6)],
  ['3 digits', { significant: 3 }, (x) => x.toPrecision(3)],
  ['2 decimals', { decimals: 2 }, (x) => x.toFixed(2)],
];

/** Each matrix with one entry moved by a twentieth of its size, or by 0.1 if that is more. */
function spoiled(rows: number[][]) {
  return rows.flatMap((row, i) =>
    row.map((x, j) => rows.with(i, row.with(j, x + Math.max(0.1, Math.abs(x) / 20)))),
  );
}

describe('LU of a singular matrix', () => {
  const A = '[10, 6, -2, 1; 10, 10, -5, 0; -2, 2, -2, 1; 1, 3, -2, 3]';
  const lower = (t: number) => [
    [1, 0, 0, 0],
    [1, 1, 0, 0],
    [-0.2, 0.8, 1, 0],
    [0.1, 0.6, t, 1],
  ];
  const upper = (t: number) => [
    [10, 6, -2, 1],
    [0, 4, -3, -1],
    [0, 0, 0, 2],
    [0, 0, 0, 3.5 - 2 * t],
  ];
  const keys = { L: matrixText(lower(0)), U: matrixText(upper(0)) };
  const { outcomes, report } = factorGrader('lu', A, keys);

  it.each(accuracies)(
    'accepts the whole family to %s, together or alone, and nothing spoiled',
    async (_, tolerance, write) => {
      const { outcomes } = factorGrader('lu', A, keys, tolerance);
      const random = new Random(4);
      for (let trial = 0; trial < 20; trial++) {
        const t = random.real(-9, 9);
        const [L, U] = [lower(t), upper(t)].map((rows) => matrixText(rows, write));
        expect([
          ...(await outcomes({ L, U })),
          ...(await outcomes({ L })),
          ...(await outcomes({ U })),
        ]).toEqual(Array(4).fill('correct'));
      }
      const [L, U] = [lower(1 / 3), upper(1 / 3)];
      const pairs = [...spoiled(L).map((bad) => [bad, U]), ...spoiled(U).map((bad) => [L, bad])];
      for (const [l, u] of pairs)
        expect(
          (await outcomes({ L: matrixText(l, write), U: matrixText(u, write) })).filter(
            (code) => code === 'correct',
          ),
        ).toHaveLength(1);
    },
  );

  it('credits one of two factors that do not go together, preferring the key', async () => {
    expect(await outcomes({ L: matrixText(lower(1)), U: matrixText(upper(2)) })).toEqual([
      'correct',
      'matching-factors',
    ]);
    expect(await outcomes({ L: matrixText(lower(1)), U: keys.U })).toEqual([
      'matching-factors',
      'correct',
    ]);
  });

  it('lets huge entries buy no slack, but takes them when exact', async () => {
    const L = matrixText(lower(1e9), String);
    expect(await outcomes({ L, U: matrixText(upper(1e9 + 100), String) })).toEqual([
      'correct',
      'matching-factors',
    ]);
    expect(await outcomes({ L, U: matrixText(upper(1e9), String) })).toEqual([
      'correct',
      'correct',
    ]);
  });

  it('names the property, the entries and the residual', async () => {
    const { parts } = await report({
      L: matrixText(transpose(lower(0))),
      U: keys.U.replace('4.00000', '5'),
    });
    expect(parts.map(({ analysis }) => analysis.failedProperty)).toEqual([
      'lower-triangular',
      'product',
    ]);
    expect(parts[1].analysis.wrongEntries).toEqual([[2, 2]]);
    // Adding 1 to U(2, 2) adds L's second column to the product.
    const { analysis } = (await report({ L: keys.L, U: keys.U.replace('4.00000', '5') })).parts[1];
    expect(analysis.residual).toBeCloseTo(Math.SQRT2, 10);
  });
});

describe('LU of a regular matrix', () => {
  const A = '[2, 1; 6, 7]';
  const doolittle = { L: '[1, 0; 3, 1]', U: '[2, 1; 0, 4]' };
  const crout = { L: '[2, 0; 6, 4]', U: '[1, 1/2; 0, 1]' };

  it('holds the unit diagonal to the factor that the check names', async () => {
    expect(await factorGrader('lu', A, doolittle).outcomes(crout)).toEqual([
      'unit-diagonal',
      'product',
    ]);
    expect(
      await factorGrader('lu', A, crout, undefined, { unit: 'U' }).outcomes(doolittle),
    ).toEqual(['product', 'unit-diagonal']);
  });

  it('takes any scaling where neither is named, but not one that hides the entries', async () => {
    const { outcomes } = factorGrader('lu', A, doolittle, { decimals: 3 }, { unit: 'any' });
    expect(await outcomes({ L: '[3, 0; 9, 7]', U: '[0.667, 0.333; 0, 0.571]' })).toEqual([
      'correct',
      'correct',
    ]);
    expect(await outcomes({ L: '[0.0001, 0; 0.0001, 0.0001]', U: '[1e5, 1e5; 0, 1e5]' })).toEqual([
      'product',
      'product',
    ]);
    expect(await outcomes({ L: '[0, 0; 0, 0]' })).toEqual(['product']);
  });

  it("takes keys that are no factorisation for the author's fault", () => {
    expect(() => factorGrader('lu', A, { ...doolittle, U: '[2, 1; 0, 5]' })).toThrow(
      /lack the property "product"/,
    );
    expect(() => factorGrader('lu', A, { ...doolittle, U: '[2, 1]' })).toThrow(/matrix/);
  });
});

describe('PLU', () => {
  const key = {
    P: '[0, 0, 1; 1, 0, 0; 0, 1, 0]',
    L: '[1, 0, 0; 0, 1, 0; 1/2, 1/2, 1]',
    U: '[2, 1, 0; 0, 1, 2; 0, 0, 2]',
  };
  const other = {
    P: '[0, 1, 0; 1, 0, 0; 0, 0, 1]',
    L: '[1, 0, 0; 0, 1, 0; 2, -1, 1]',
    U: '[1, 1, 3; 0, 1, 2; 0, 0, -4]',
  };
  const { outcomes } = factorGrader('plu', '[0, 1, 2; 1, 1, 3; 2, 1, 0]', key);

  it('accepts another order of the rows, and each of its factors alone', async () => {
    expect(await outcomes(other)).toEqual(['correct', 'correct', 'correct']);
    for (const [id, text] of Object.entries(other))
      expect(await outcomes({ [id]: text })).toEqual(['correct']);
  });

  it('blames the factor that is wrong', async () => {
    expect(await outcomes({ ...other, P: '[1, 0, 0; 0, 1, 0; 0, 0, 1]' })).toEqual([
      'product',
      'correct',
      'correct',
    ]);
    expect(await outcomes({ ...other, P: '[0, 1, 0; 0, 1, 0; 0, 0, 1]' })).toEqual([
      'permutation',
      'correct',
      'correct',
    ]);
    expect(await outcomes({ ...other, U: other.U.replace('-4', '4') })).toEqual([
      'correct',
      'correct',
      'product',
    ]);
    expect(await outcomes({ ...other, P: '[0, 1, 0; 0, 0, 1; 1, 0, 0]' })).toEqual([
      'matching-factors',
      'correct',
      'correct',
    ]);
  });
});

describe('Cholesky', () => {
  const { outcomes } = factorGrader('cholesky', '[4, 2; 2, 3]', { L: '[2, 0; 1, sqrt(2)]' });

  it.each([
    ['[2, 0; 1, 1.41421]', 'correct'],
    ['[2, 0; 1, 1.41423]', 'product'],
    ['[2, 1; 0, 1.41421]', 'lower-triangular'],
    ['[2, 0; 1, -1.41421]', 'positive-diagonal'],
  ])('judges %s', async (L, outcome) => {
    expect(await outcomes({ L })).toEqual([outcome]);
  });
});

describe('QR of a matrix of rank 3', () => {
  const A = '[3, 4, 7, -2; 5, 4, 9, 3; 1, -1, 0, 3; 1, -1, 0, 0]';
  const Q0 = [
    [9, 9, 9, -9],
    [15, -1, -7, 7],
    [3, -11, 13, 5],
    [3, -11, -5, -13],
  ].map((row) => row.map((x) => x / 18));
  const R0 = [
    [6, 5, 11, 2],
    [0, 3, 3, -3],
    [0, 0, 0, 0],
    [0, 0, 0, 3],
  ];
  const keys = { Q: matrixText(Q0, (x) => `${Math.round(18 * x)}/18`), R: matrixText(R0) };
  const { outcomes, report } = factorGrader('qr', A, keys);

  /** Signs on the first two directions, and a rotation or reflection of the other two. */
  function member(angle: number, [a, b, c]: number[]) {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const G = [
      [a, 0, 0, 0],
      [0, b, 0, 0],
      [0, 0, cos, -c * sin],
      [0, 0, sin, c * cos],
    ];
    return [matrixProduct(doubles, Q0, G), matrixProduct(doubles, transpose(G), R0)];
  }

  it.each(accuracies)(
    'accepts the whole family to %s, together or alone, and nothing spoiled',
    async (_, tolerance, write) => {
      const { outcomes } = factorGrader('qr', A, keys, tolerance);
      const random = new Random(5);
      for (let trial = 0; trial < 15; trial++) {
        const [Q, R] = member(
          random.real(0, 7),
          [1, 2, 3].map(() => random.pick([-1, 1])),
        ).map((rows) => matrixText(rows, write));
        expect([
          ...(await outcomes({ Q, R })),
          ...(await outcomes({ Q })),
          ...(await outcomes({ R })),
        ]).toEqual(Array(4).fill('correct'));
      }
      const [Q, R] = member(0.8, [1, -1, 1]);
      for (const bad of spoiled(Q))
        expect(await outcomes({ Q: matrixText(bad, write), R: matrixText(R, write) })).toEqual([
          'orthogonal',
          'correct',
        ]);
      for (const bad of spoiled(R))
        expect(await outcomes({ Q: matrixText(Q, write), R: matrixText(bad, write) })).toEqual([
          'correct',
          expect.stringMatching(/product|upper-triangular/),
        ]);
    },
  );

  it('refuses a sign or a rotation that is made in one factor only', async () => {
    for (const [Q] of [member(0, [-1, 1, 1]), member(0.001, [1, 1, 1])])
      expect(await outcomes({ Q: matrixText(Q), R: keys.R })).toEqual([
        'matching-factors',
        'correct',
      ]);
  });

  it('refuses an orthogonal matrix that does not make A triangular, and measures one that is not orthogonal', async () => {
    expect(await outcomes({ Q: '1 0 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 1' })).toEqual(['product']);
    const { analysis } = (await report({ Q: matrixText(Q0, (x) => String(2 * x)) })).parts[0];
    expect(analysis.orthogonalityLoss).toBeCloseTo(6, 10);
  });

  it('judges thin and full factors of a tall matrix', async () => {
    const tall = '[3, 0; 4, 0; 0, 2]';
    const thin = factorGrader('qr', tall, { Q: '[3/5, 0; 4/5, 0; 0, 1]', R: '[5, 0; 0, 2]' });
    expect(await thin.outcomes({ Q: '[-0.6, 0; -0.8, 0; 0, 1]', R: '[-5, 0; 0, 2]' })).toEqual([
      'correct',
      'correct',
    ]);
    const full = factorGrader('qr', tall, {
      Q: '[3/5, 0, 4/5; 4/5, 0, -3/5; 0, 1, 0]',
      R: '[5, 0; 0, 2; 0, 0]',
    });
    expect(await full.outcomes({ Q: '[0.6, 0, -0.8; 0.8, 0, 0.6; 0, 1, 0]' })).toEqual(['correct']);
    expect(await full.outcomes({ Q: '[0.6, 0, 0; 0.8, 0, 0; 0, 1, 0]' })).toEqual(['orthogonal']);
  });
});

describe("an author's condition", () => {
  const { outcomes } = graderOf({
    parts: ['a', 'b'].map((id, i) => ({ id, type: 'number', answer: String(i + 1) })),
    checks: [
      {
        type: 'condition',
        parts: ['a', 'b'],
        holds: '(parts.a^2 - 2)/parts.a * (parts.b^2 - 2) < 0',
        code: 'no-bracket',
        message: 'No.',
      },
    ],
  });

  it.each<[Record<string, string>, string[]]>([
    [{ a: '1.4', b: '1.5' }, ['correct', 'correct']],
    [{ a: '1.5', b: '3' }, ['no-bracket', 'no-bracket']],
    [{ a: '1', b: '1.2' }, ['correct', 'no-bracket']],
    [{ a: '0', b: '3' }, ['no-bracket', 'no-bracket']],
    [{ b: '7' }, ['correct']],
  ])('judges %j', async (answers, expected) => {
    expect(await outcomes(answers)).toEqual(expected);
  });
});

describe('drawn factorisations', () => {
  const random = new Random(7);
  const sevenths = (x: number) => `${Math.round(7 * x)}/7`;

  // The factors come first and the matrix from them; zero pivots make most of the matrices singular.
  it.each(accuracies)(
    'accepts the factors that a matrix was made from, rounded to %s',
    async (_, tolerance, write) => {
      for (let trial = 0; trial < 15; trial++) {
        const n = random.integer(2, 5);
        const L = buildMatrix(n, n, (i, j) =>
          j < i ? random.integer(-20, 20) / 7 : Number(i === j),
        );
        const U = buildMatrix(n, n, (i, j) =>
          j < i || random.next() < 0.3 ? 0 : random.integer(-20, 20) / 7,
        );
        const order = random.shuffle([...L.keys()]);
        const P = matrixText(
          buildMatrix(n, n, (i, j) => Number(order[i] === j)),
          String,
        );
        const A = `${P}' * ${matrixText(L, sevenths)} * ${matrixText(U, sevenths)}`;
        const { outcomes } = factorGrader(
          'plu',
          A,
          { P: `lu(${A}).P`, L: `lu(${A}).L`, U: `lu(${A}).U` },
          tolerance,
        );
        const typed = { P, L: matrixText(L, write), U: matrixText(U, write) };
        expect([typed, await outcomes(typed)]).toEqual([typed, ['correct', 'correct', 'correct']]);
        for (const [id, text] of Object.entries(typed))
          expect([typed, id, await outcomes({ [id]: text })]).toEqual([typed, id, ['correct']]);
      }
    },
  );
});

describe('a factorisation of an earlier answer', () => {
  const { report } = graderOf({
    parts: [
      { id: 'A', type: 'matrix', answer: '[3, 0; 4, 5]' },
      { id: 'Q', type: 'matrix', answer: 'qr(parts.A).Q' },
      { id: 'R', type: 'matrix', answer: 'qr(parts.A).R', partialCredit: true },
    ],
    checks: [{ type: 'qr', matrix: 'parts.A', parts: { Q: 'Q', R: 'R' } }],
  });

  it("is judged on the student's own matrix, in any signs", async () => {
    const { parts } = await report({ A: '4 0; 3 5', Q: '-0.8 -0.6; -0.6 0.8', R: '-5 -3; 0 4' });
    expect(parts.map(({ status }) => status)).toEqual(['incorrect', 'correct', 'correct']);
  });

  it('keeps the partial credit that its entries earn', async () => {
    const { parts } = await report({ R: '9 9; 0 9' });
    expect(parts[2]).toMatchObject({ points: 0.25, analysis: { failedProperty: 'product' } });
  });
});

describe('a factor with too few decimals', () => {
  it.each([
    ['[-3.6056, -1.9415; 0, 1.1094]', /Keep more digits/],
    ['[-3.6056, -1.9515; 0, 1.1094]', /No factorisation/],
  ])('is told from a wrong one: %s', async (R, message) => {
    // The exact entries are -13, -7 and 4 over the root of 13.
    const problem = {
      define: { A: '[2, 2; 3, 1]' },
      parts: [
        { id: 'Q', type: 'matrix', answer: 'qr(A).Q' },
        { id: 'R', type: 'matrix', answer: 'qr(A).R' },
      ],
      checks: [{ type: 'qr', matrix: 'A', parts: { Q: 'Q', R: 'R' } }],
    };
    const [, part] = (await graderOf(problem).report({ R })).parts;
    expect([part.status, part.diagnoses[0].message]).toEqual([
      'incorrect',
      expect.stringMatching(message),
    ]);
  });
});
