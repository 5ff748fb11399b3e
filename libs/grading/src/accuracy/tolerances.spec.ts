import { Random } from '@cotes/numerics';
import { mark } from '../testing/problems';
import { matchUp } from './matching';

type Row = [key: string, tolerance: unknown, right: string[], wrong: string[]];

async function expectVerdicts(part: object, right: string[], wrong: string[]) {
  const verdicts = async (texts: string[]) =>
    Promise.all(texts.map(async (text) => [text, (await mark(part, text)).status]));
  expect(await verdicts(right)).toEqual(right.map((text) => [text, 'correct']));
  expect(await verdicts(wrong)).toEqual(wrong.map((text) => [text, 'incorrect']));
}

describe('a number', () => {
  it.each<Row>([
    ['1e-9', undefined, ['0.000000001', '1.000005e-9'], ['1e-12', '0', '1.0000051e-9']],
    ['2^-52', undefined, ['2.22045e-16', '2^-52'], ['2^-53', '0', '2.2204e-16']],
    ['1e-300', { relative: 0.01 }, ['1.01e-300'], ['0', '1.011e-300']],
    [
      '1',
      { absolute: 0.001 },
      ['0.999', '1.001'],
      ['0.99899999999999999999', '1.00100000000000000001'],
    ],
    ['float(1)', { absolute: 0.001 }, ['0.999', '1.001'], ['1.00100000000000000001']],
    ['-200', { relative: 0.05 }, ['-190', '-210'], ['-189.99999999999999999', '200']],
    ['419.5675', { decimals: 3 }, ['419.568', '419.567', '419.5675'], ['419.569', '419.57']],
    ['float(419.5675) + 2e-13', { decimals: 3 }, ['419.568', '419.567'], ['419.5669999999999999']],
    ['1620000', undefined, ['1.62e+6', '1.62E6', '1.62×10^6'], ['1.62e+5']],
    ['-1.5', undefined, ['\u22121.5\u202c', '\ufe631.5\u202c', '-1,5'], ['1.5']],
    ['pi', { significant: 3 }, ['3.14', '3.14159265358979323846', '22/7'], ['3.1', '3.15']],
    ['9.9996', { significant: 4 }, ['10.00', '10'], ['9.999']],
    ['1 - 2^-53 + float(0)', { significant: 3 }, ['1.005'], ['1.0051']],
    ['0.1', { ulps: 0 }, ['0.1', '0.10000000000000001'], ['0.10000000000000002']],
    ['1', { ulps: 2 }, ['1 + 2*2^-52', '1 - 2*2^-53'], ['1 + 3*2^-52', '1 - 3*2^-53']],
    ['float(0.1) + float(0.2)', { significant: 17 }, ['0.30000000000000004'], ['0.3']],
    ['1/3', 'exact', ['1/3', '2/6'], ['0.333333333333333333333']],
    ['sqrt(2)/2', 'exact', ['1/sqrt(2)', 'sin(pi/4)'], ['0.707106781187']],
    ['0', undefined, ['0', '-0.0', '1 - 1'], ['1e-300', '1e-17']],
    ['0', { absolute: 1e-8 }, ['1e-8', '-1e-8'], ['1.1e-8']],
    ['100', { absolute: 0.1, relative: 0.01 }, ['101'], ['101.1']],
    ['(1 + 2*i)/3', { decimals: 2 }, ['0.33 + 0.67i', '(1+2i)/3'], ['0.33 + 0.66i', '0.33']],
    ['3 + 4*i', { absolute: 0.5 }, ['3.3 + 4.4i'], ['3.4 + 4.4i']],
    ['2', undefined, ['2 + 0i'], ['2 + 0.001i']],
  ])('judges %s within %j', (answer, tolerance, right, wrong) =>
    expectVerdicts({ answer, tolerance }, right, wrong),
  );

  it('includes both edges and nothing beyond, whatever the decimals', async () => {
    const random = new Random(1);
    for (let trial = 0; trial < 40; trial++) {
      const [key, radius] = [random.integer(-1e6, 1e6), random.integer(1, 999)].map(BigInt);
      const place = random.integer(-30, 10);
      const edge = (side: bigint, beyond: bigint) =>
        `${(key + side * radius) * 10n ** 20n + side * beyond}e${place - 20}`;
      const answer = trial % 2 ? `${key}e${place}` : `float(${key}e${place})`;
      const part = { answer, tolerance: { absolute: `${radius}e${place}` } };
      await expectVerdicts(part, [edge(1n, 0n), edge(-1n, 0n)], [edge(1n, 1n), edge(-1n, 1n)]);
    }
  });

  it.each(['inf', '-Infinity', 'NaN', '1/0', '0/0', '1e999', '9^9^9^9', '1e308*10', '\0'])(
    'never takes %j for right',
    async (text) => {
      for (const tolerance of [undefined, { ulps: 1e15 }, { relative: 1e9 }])
        expect(['invalid', 'incorrect']).toContain(
          (await mark({ answer: '1', tolerance }, text)).status,
        );
    },
  );

  it('holds an integer to its exact value', async () => {
    await expectVerdicts(
      { type: 'integer', answer: '2^60' },
      ['1152921504606846976', '2^60'],
      ['1152921504606846977'],
    );
    await expectVerdicts(
      { type: 'integer', answer: 'sqrt(2)^2' },
      ['2', '2.0', '4/2'],
      ['2.0000001', '3'],
    );
  });

  it('measures the error', async () => {
    const { analysis } = await mark(
      { answer: '1.46557123', tolerance: { absolute: 1e-6 } },
      '1.4659',
    );
    expect(analysis.correctDigits).toBe(3);
    expect(analysis.absoluteError).toBeCloseTo(0.00032877, 12);
    expect(analysis.relativeError).toBeCloseTo(0.00032877 / 1.46557123, 12);
    expect((await mark({ answer: '1' }, '1 + 3*2^-52')).analysis.ulps).toBe(3);
    expect((await mark({ answer: '0' }, '2')).analysis).toEqual({ absoluteError: 2 });
  });
});

describe('a vector or matrix', () => {
  it('gives a zero, or noise that stands for one, the scale of the rest', async () => {
    for (const answer of ['[100, 0]', '[100, sin(pi)]'])
      await expectVerdicts(
        { type: 'vector', answer },
        ['100 0', '100 1e-14', '100 0.0005'],
        ['100 0.00051'],
      );
    await expectVerdicts({ type: 'vector', answer: '[1, 1e-13]' }, ['1 1e-13'], ['1 0']);
    await expectVerdicts({ type: 'vector', answer: '[1, 1e-30]' }, ['1 1e-30'], ['1 0']);
    await expectVerdicts({ type: 'vector', answer: '[0, 0]' }, ['0 0'], ['0 1e-20']);
  });

  it('reads commas and signs by the shape', async () => {
    await expectVerdicts(
      { type: 'matrix', answer: '[1.5, 2; 3, 4.25]' },
      ['1,5 2\n3 4,25'],
      ['1,5 2\n3 4,5'],
    );
    await expectVerdicts(
      { type: 'matrix', answer: '[1, -2; 3, -4]' },
      ['[1 -2; 3 -4]'],
      ['[1 2; 3 -4]'],
    );
  });

  it('matches entries in any order, with multiplicity', async () => {
    const unordered = (answer: string, tolerance?: object) => ({
      type: 'vector',
      ordered: false,
      answer,
      tolerance,
    });
    await expectVerdicts(
      unordered('[-1, 2, 3]', { relative: 1e-3 }),
      ['-1, 2, 3', '3, -1.001, 2'],
      ['1, 2, 3'],
    );
    await expectVerdicts(unordered('[0, 0, 3]'), ['3, 0, 0', '0, 3, 1e-16'], ['0, 3, 3']);
    await expectVerdicts(unordered('[1, 1.1]', { absolute: 0.1 }), ['1.04, 0.95'], ['0.95, 0.96']);
    await expectVerdicts(
      unordered('[1 + i, 1 - i]'),
      ['1.000001 - i, 0.999999 + i'],
      ['1 + i, 1 + i'],
    );
  });

  it('finds as large a matching as trying every order does', () => {
    const random = new Random(2);
    const best = (fits: boolean[][], free: number[]): number =>
      Math.max(
        0,
        ...free.map(
          (k) =>
            Number(fits[0][k]) +
            best(
              fits.slice(1),
              free.filter((other) => other !== k),
            ),
        ),
      );
    for (let trial = 0; trial < 100; trial++) {
      const keys = [0, 1, 2, 3, 4];
      const fits = keys.map(() => keys.map(() => random.next() < 0.35));
      const matches = matchUp(5, (i, k) => fits[i][k]);
      expect(matches.filter((k, i) => fits[i][k])).toHaveLength(best(fits, keys));
    }
  });

  it('names the wrong entries, and gives the others their share where the part says so', async () => {
    const part = { type: 'matrix', answer: '[1, 2; 3, 4]', points: 2, partialCredit: true };
    expect(await mark(part, '1 2; 7 4')).toMatchObject({
      status: 'partial',
      points: 1.5,
      analysis: { wrongEntries: [[2, 1]] },
    });
  });

  it('explains a small residual beside a large error', async () => {
    const system = { matrix: '[1, 1; 1, 1.0001]', rhs: '[2, 2.0001]' };
    const { analysis, diagnoses } = await mark(
      { type: 'vector', answer: '[1, 1]', system },
      '2, 0',
    );
    expect(analysis.residual).toBeCloseTo(1e-4, 12);
    expect(analysis.backwardError).toBeCloseTo(1e-4 / 6.0003, 12);
    expect(analysis.conditionNumber).toBeCloseTo(40002, 0);
    expect(diagnoses[0].code).toBe('ill-conditioned');
  });
});
