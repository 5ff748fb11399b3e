import fc from 'fast-check';
import { readMatrix, readNumber, readTable, readVector, type Reading, type TypedNumber } from '.';

type Nested = TypedNumber | Nested[];
const plain = (value: Nested): unknown =>
  Array.isArray(value) ? value.map(plain) : value.im === 0 ? value.re : `${value.re} ${value.im}i`;
const read = (reading: Reading<Nested>) => (reading.ok ? plain(reading.value) : reading.code);
const refusal = (reading: Reading<unknown>) => {
  if (reading.ok) throw new Error(`read as ${reading.readAs}`);
  return reading;
};

describe('a number', () => {
  it.each([
    ['1e-3', 0.001],
    ['1.62e+6', 1620000],
    ['1.2×10^-3', 0.0012],
    ['1,234·10⁻²', 0.01234],
    ['2.5D-03', 0.0025],
    ['.5', 0.5],
    ['-0', 0],
    ['7/32', 0.21875],
    ['√4', 2],
    ['π', Math.PI],
    ['\u22121.5\u202c', -1.5],
    ['\ufe631.5\u202c', -1.5],
    ['\ufeff\u00a0４２\r\n', 42],
    ['1,5', 1.5],
    ['0,125', 0.125],
    ['3,1416', 3.1416],
    ['1,5e3', 1500],
    ['1,5/0,5', 3],
    ['sqrt(6,25)', 2.5],
    ['binomial(5,2)', 10],
    ['sum(k,k,1,100)', 5050],
    ['9,876,543', 9876543],
    ['9,876.5', 9876.5],
    ['9.876,5', 9876.5],
    ['9\u202f876\u00a0543,25', 9876543.25],
    ["9'876", 9876],
    ['3.141 592 65', 3.14159265],
    ['x = 2.5', 2.5],
    ['f(0.5) ≈ 2,5', 2.5],
    ['ans =\n\n    0.5000\n', 0.5],
    ['$2.5$', 2.5],
    ['np.float64(0.25)', 0.25],
    ['array([0.25])', 0.25],
    ['3+2i', '3 2i'],
    ['(1.5-2j)', '1.5 -2i'],
    ['1,5 + 0,25i', '1.5 0.25i'],
  ])('reads %j', (text, value) => expect(read(readNumber(text))).toEqual(value));

  it.each([
    '',
    'inf',
    'NaN',
    '1e999',
    '1e-999',
    '1/0',
    '9^9^9^9',
    '4 5',
    '4,5,6',
    '4.5.6',
    '[4,5]',
    '4 ± 1',
    'root(4)',
    '\0',
    '1'.repeat(60_000),
  ])('refuses bad input %#', (text) => expect(readNumber(text).ok).toBe(false));

  it('names both readings', () => {
    expect(refusal(readNumber('2,718')).message.en).toMatch(/2\.718 or as 2718/);
    expect(refusal(readNumber('1 1/2')).message.ro).toMatch(/1 \+ 1\/2.* sau ca 1\*1\/2/);
    expect(read(readNumber('2,718', { integer: true }))).toBe(2718);
    expect(read(readNumber('2,000', { integer: true }))).toBe('ambiguous');
  });

  it('gives positions in the text as typed', () => {
    expect(refusal(readNumber('\u200b\u200bx = 1,5 + #')).position).toBe(12);
  });

  it('keeps decimals and fractions exact', () => {
    const reading = readNumber('0.1 - i/3');
    expect(reading.ok && `${reading.value.exactRe} ${reading.value.exactIm}`).toBe('1/10 -1/3');
    expect(readNumber('sqrt(2)')).toMatchObject({ value: { isExact: false } });
  });

  it('remembers the digits typed', () => {
    const digits = (text: string) => {
      const reading = readNumber(text);
      return reading.ok && reading.value.digits && Object.values(reading.value.digits);
    };
    expect(digits('0,0250')).toEqual([4, 3, 3, -4]);
    expect(digits('7500')).toEqual([0, 4, 2, 0]);
    expect(digits('6.50e-7')).toEqual([2, 3, 3, -9]);
    expect(digits('1/4')).toBeUndefined();
  });
});

describe('a vector', () => {
  it.each([
    '1.5 -2 3',
    '1.5,-2,3',
    '1.5, -2 and 3.0.',
    '1,5, -2 și 3',
    '(x, y, z) = (1.5, -2, 3)',
    '[1.5 -2 3]',
    '[1.5, 1 - 3, 3]',
    '[1.5, 1 -3, 3]',
    '[3/2 -sqrt (4) 1 + 2]',
    '(1.5, -2, 3)',
    '(1.5, -2, 3,)',
    '{1.5, -2, 3}',
    '⟨1.5, -2, 3⟩',
    '(1,5; -2; 3)',
    '1,5 -2 3',
    '[1,5, -2, 3]',
    '[1.5; -2; 3];',
    '[[1.5], [-2], [3]]',
    '[[1.5, -2, 3]]',
    '(1.5,-2,3)^T',
    "[1.5 -2 3]'",
    'x = (1.5, -2, 3)ᵀ',
    'x1 = 1,5; x2 = -2; x3 = 3',
    'x = 1.5, y = -2, z = 3',
    '[ 1.5 -2.   3. ]',
    'array([ 1.5, -2. ,  3. ], dtype=float32)',
    'np.array([1.5, -2, 3])',
    '[np.float64(1.5), np.float64(-2.0), np.float64(3.0)]',
    'x =\r\n\r\n   1.5000\r\n  -2.0000\r\n   3.0000\r\n',
    '1,5\t-2\t3',
    '1.5,\n-2,\n3',
    '1/2*[3 -4 6]',
    '(1/2)(3, -4, 6)',
    '[3, -4, 6]/2',
    '-(-1.5, 2, -3)',
    '(1+2)/2, -2, max(1, 3)',
    '1.5, -2, (1 + 2)',
  ])('reads %j', (text) => expect(read(readVector(text, 3))).toEqual([1.5, -2, 3]));

  it.each([
    '[8. +0.j  1.5+2.j  1.5-2.j]',
    '8 + 0i\n1.5 + 2i\n1.5 - 2i',
    '[(8+0j), (1.5+2j), (1.5-2j)]',
    '{8, 1.5 ± 2i}',
    '8, (3 +/- 4i)/2',
    'λ = 8, λ = 1.5 ± 2i',
  ])('reads the complex %j', (text) =>
    expect(read(readVector(text, 3, { unordered: true }))).toEqual([8, '1.5 2i', '1.5 -2i']),
  );

  it('joins the lines of a long printed array', () => {
    const text = `[${'0.12345678 '.repeat(6)}\n 0.12345678 0.12345678]`;
    expect(read(readVector(text, 8))).toEqual(Array(8).fill(0.12345678));
  });

  it.each([
    ['[1 -2; 3 -4]', 2, 'wrong-shape'],
    ['[1 2; 3 4]', 4, 'wrong-shape'],
    ['[1 -2 3]', 2, 'wrong-shape'],
    ['[1 ± 2]', 2, 'wrong-shape'],
    ['[[1,2], [3], [4]]', 2, 'wrong-shape'],
    ['[1,,2]', 2, 'missing-entry'],
    ['[1, 2)', 2, 'unbalanced'],
    ['1,5 2', undefined, 'ambiguous'],
    ['[1,234 2.5]', 2, 'ambiguous'],
  ])('refuses %j', (text, length, code) => expect(read(readVector(text, length))).toBe(code));

  it('never reorders named entries in silence', () => {
    expect(readVector('x2 = 1, x1 = 2', 2).ok).toBe(false);
  });

  it('names both places for a decimal comma', () => {
    expect(refusal(readVector('1,5,2', 2)).message.en).toContain('1.5, 2 or 1, 5.2');
  });
});

describe('a matrix', () => {
  it.each([
    '[1.5 -2; 3 4.25]',
    '[1.5,-2;3,4.25]',
    '[[1.5,-2],[3,4.25]]',
    '((1.5, -2), (3, 4.25))',
    '{{1.5, -2}, {3, 4.25}}',
    '[1.5 -2]\n[3 4.25]',
    '1,5 -2\n3 4,25',
    '1,5\t-2\r\n3\t4,25\r\n',
    '1,5;-2\n3;4,25',
    '[1.5, -2;\n 3, 4.25]',
    '[[ 1.5  -2.  ]\n [ 3.    4.25]]',
    'array([[ 1.5 , -2.  ],\n       [ 3.  ,  4.25]])',
    'Matrix([\n[3/2, -2],\n[3, 17/4]])',
    'A =\n\n   1.5000  -2.0000\n   3.0000   4.2500\n',
    'A =\n\n   1.0e+02 *\n\n   0.0150  -0.0200\n   0.0300   0.0425\n',
    'A =\n\n Column 1:\n\n 1.5\n 3\n\n Column 2:\n\n -2\n 4.25\n',
    '2×2 Matrix{Float64}:\n 1.5  -2.0\n 3.0   4.25',
    '⎡3/2   -2 ⎤\n⎢         ⎥\n⎣ 3   17/4⎦',
    '\\begin{pmatrix} 1.5 & -2 \\\\ 3 & 4.25 \\end{pmatrix}',
    "[1.5 3; -2 4.25]'",
    'np.array([[1.5, 3], [-2, 4.25]]).T',
    '1/4 [6 -8; 12 17]',
  ])('reads %j', (text) =>
    expect(read(readMatrix(text, 2, 2))).toEqual([
      [1.5, -2],
      [3, 4.25],
    ]),
  );

  it('names both shapes', () => {
    expect(refusal(readMatrix('[1 2 3; 4 5 6]', 3, 2)).message.en).toMatch(/2 × 3.*3 × 2/);
    expect(refusal(readMatrix('[1 2; 3]', 2, 2))).toMatchObject({ position: 6 });
  });

  it('points at the entry that cannot be read', () => {
    expect(refusal(readMatrix('[1 2;\r\n3 q]', 2, 2)).position).toBe(9);
  });

  it('says how it was read', () => {
    const reading = readMatrix('1,5 2e-3\n3 4', 2, 2);
    expect(reading.ok && [reading.readAs, reading.latex()]).toEqual([
      '[1.5, 2e-3; 3, 4]',
      '\\begin{bmatrix} 1.5 & 2 \\times 10^{-3} \\\\ 3 & 4 \\end{bmatrix}',
    ]);
  });

  it('reads back any matrix in any plain notation', () => {
    const entry = fc.integer({ min: -99999, max: 99999 }).map((n) => n / 100);
    const matrices = fc.array(fc.array(entry, { minLength: 3, maxLength: 3 }), { minLength: 1 });
    const styles = fc.tuple(
      fc.constantFrom(' ', ', ', '\t', '\u00a0 '),
      fc.constantFrom(';', '\n', '\r\n', ';\n'),
      fc.constantFrom('.', ','),
    );
    const property = fc.property(matrices, styles, (rows, [cell, line, point]) => {
      const text = rows.map((row) => row.join(cell).replaceAll('.', point)).join(line);
      expect(read(readMatrix(text, rows.length, 3))).toEqual(rows);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('a table', () => {
  it.each([
    '1\n2 3\n4 5 6',
    '[[1], [2, 3], [4, 5, 6]]',
    '1\t\t\n2\t3\t\n4\t5\t6',
    '[1 0 0; 2 3 0; 4 5 6]',
  ])('reads %j', (text) =>
    expect(read(readTable(text, [1, 2, 3]))).toEqual([[1], [2, 3], [4, 5, 6]]),
  );

  it('drops nothing but zeros', () => {
    expect(read(readTable('[1 7; 2 3]', [1, 2]))).toBe('wrong-shape');
  });
});

it('never throws, and refuses at a place in the text', () => {
  const pieces = [
    ..."0123,,.;  \n\t[](){}+-*/^ei±='T\u200b\r&",
    'sqrt',
    'array',
    'Column 1',
    '1e9',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((all) => all.join(''));
  const property = fc.property(texts, (text) =>
    [
      readNumber(text),
      readVector(text, undefined),
      readVector(text, 2, { unordered: true }),
      readMatrix(text, 2, 2),
    ].every((r) => (r.ok ? r.latex() !== '' : r.position >= 0 && r.position <= text.length)),
  );
  fc.assert(property, { seed: 2, numRuns: 3000 });
});
