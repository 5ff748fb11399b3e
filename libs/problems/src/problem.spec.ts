import { Random } from '@cotes/numerics';
import { decodeProblem, parseProblem, ProblemError } from '.';

const HEAD = 'id: sample\ntitle: Sample\nstatement: Find it.\n';
const withPart = (fields) =>
  `${HEAD}parts:\n  - id: x\n${fields.map((f) => `    ${f}\n`).join('')}`;
const VALID = withPart(['type: number', 'answer: 1']);

function faults(text) {
  try {
    parseProblem(text, 'p.yaml');
  } catch (error) {
    if (error instanceof ProblemError) return error.message;
    throw error;
  }
  return '';
}

describe('reading a problem file', () => {
  it('keeps numbers as they were written', () => {
    const text = withPart([
      'type: number',
      'answer: 0.12345678901234567890123',
      'tolerance: {absolute: 1e-6}',
      'points: 1/6',
    ]);
    const [part] = parseProblem(text, 'p.yaml').parts;
    expect(part.answer).toBe('0.12345678901234567890123');
    expect(part.tolerance.absolute.toString()).toBe('1/1000000');
    expect(part.points.toString()).toBe('1/6');
  });

  it.each(['[1, 2; 3, 4]', '[[1, 2], [3, 4]]', '[max(1, 2), 0.10]'])(
    'takes %s without quotes',
    (answer) => {
      expect(
        parseProblem(withPart(['type: matrix', `answer: ${answer}`]), 'p').parts[0].answer,
      ).toBe(answer);
    },
  );

  it.each([
    [
      'a misspelt field',
      withPart(['type: number', 'answer: 1', 'tolerence: {decimals: 2}']),
      /^p.yaml:8:5: .*tolerence: there is no such field/,
    ],
    ['a missing field', withPart(['type: number']), /^p.yaml:5:5: .*answer: this field is missing/],
    [
      'an unknown type',
      withPart(['type: numbr', 'answer: 1']),
      /^p.yaml:6:5: .*expected one of integer, number/,
    ],
    [
      'a negative tolerance',
      withPart(['type: number', 'answer: 1', 'tolerance: {absolute: -1}']),
      /^p.yaml:8:17: .*at least 0/,
    ],
    ['bad syntax', withPart(['type: number', 'answer: 1 + * 2']), /^p.yaml:7:17: /],
    [
      'bad syntax in a block',
      withPart(['type: number', 'answer: >', '  1 +', '  2 + * 3']),
      /^p.yaml:9:11: /,
    ],
    [
      'an unknown name in a function never called',
      withPart(['type: number', 'answer: if(true, 1, x -> yy)']),
      /^p.yaml:7:30: .*"yy" is not defined/,
    ],
    [
      'a key that uses itself',
      withPart(['type: number', 'answer: parts.x']),
      /^p.yaml:7:13: .*parts.x/,
    ],
    [
      'a key in the question',
      withPart(['type: number', 'answer: 1', 'prompt: Is it @{parts.x}?']),
      /^p.yaml:8:21: .*parts.x/,
    ],
    [
      'an open placeholder',
      withPart(['type: number', 'answer: 1', 'prompt: Is it @{1']),
      /^p.yaml:8:19: .*never closed/,
    ],
    [
      'LaTeX in double quotes',
      withPart(['type: number', 'answer: 1', 'prompt: "$\\frac12$"']),
      /^p.yaml:8:13: \\frac is lost/,
    ],
    [
      'a repeated part',
      `${VALID}  - {id: x, type: integer, answer: 2}\n`,
      /^p.yaml:8:6: .*already used/,
    ],
    [
      'a check on the wrong type',
      `${VALID}checks:\n  - {type: cholesky, matrix: 1, parts: {L: x}}\n`,
      /^p.yaml:9:\d+: .*must be a matrix part/,
    ],
    ['a repeated key', `${VALID}id: again\n`, /^p.yaml:8:1: .*unique/],
    [
      'a comma in unquoted text',
      VALID.replace('Sample', '{en: One, two}'),
      /^p.yaml:2:\d+: .*comma/,
    ],
    ['a later format', `format: 2\n${VALID}`, /^p.yaml:1:1: .*reads format 1/],
    [
      'an alias inside its anchor',
      withPart(['type: number', 'answer: &a [*a]']),
      /^p.yaml:7:17: .*own anchor/,
    ],
    ['an empty file', '', /^p.yaml:1:1: the file is empty/],
    ['a huge file', VALID + '#'.repeat(600_000), /at most 500000 characters/],
    ['deep nesting', withPart(['type: number', `answer: ${'['.repeat(20_000)}`]), /^p.yaml:/],
  ])('gives the place and the cause of %s', (_, text, expected) => {
    expect(faults(text)).toMatch(expected);
  });

  it('throws nothing but its own error on a damaged file', () => {
    const random = new Random(1);
    const pieces = [
      ...':-[]{}&*!|>\'"#,@$\n\t ',
      'null',
      '__proto__: 1\n',
      '? ',
      '!!binary ',
      '.inf',
      '<<: ',
    ];
    let refused = 0;
    for (let round = 0; round < 500; round++) {
      const at = random.integer(0, VALID.length);
      const damaged =
        VALID.slice(0, at) + random.pick(pieces) + VALID.slice(at + random.integer(0, 3));
      if (faults(damaged) !== '') refused++;
    }
    expect(refused).toBeGreaterThan(250);
  });
});

describe('a file as editors save it', () => {
  const text = VALID.replace('Sample', 'Ecuație');
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');

  it.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['UTF-16LE', utf16],
    ['UTF-16BE', Buffer.from(utf16).swap16()],
    ['decomposed accents', Buffer.from(text.normalize('NFD'))],
  ])('is read with %s', (_, bytes) => {
    expect(parseProblem(decodeProblem(bytes, 'p'), 'p').title).toEqual({ en: 'Ecuație' });
  });

  it('is refused in a legacy code page, at the first such letter', () => {
    const bytes = Buffer.from(text.replace('ț', '\xfe'), 'latin1');
    expect(() => decodeProblem(bytes, 'p')).toThrow('p:2:12: the file is not UTF-8');
  });
});
