// How a row of each file becomes a problem, an answer and a verdict.
import { grade, prepare } from '@cotes/grading';
import { Rational } from '@cotes/numerics';
import { drawValues, parseProblem } from '@cotes/problems';
import { readNumber } from '../../../libs/grading/src/reading';

/** The fields that the files use; each has only some. */
export interface Row {
  line?: number;
  disputed?: boolean;
  input: string;
  expected: unknown;
  reference: string;
  meaning: string;
  variables: string[];
  option: string;
  mode: string;
  digits: number;
  minSigFigs: number;
  maxSigFigs: number;
  decimalPlaces: number;
}

async function statusOf(part: object, answer: string): Promise<string> {
  const file = { id: 'peer', title: 'Peer', statement: 'Peer', parts: [{ id: 'a', ...part }] };
  const problem = parseProblem(JSON.stringify(file), 'peer.yaml');
  const report = await grade(prepare(problem, drawValues(problem)), { a: answer });
  return report.parts[0].status;
}

function formula(answer: string, names: string[]): object {
  const variables = Object.fromEntries(names.map((name) => [name, 'real']));
  return { type: 'formula', variables, answer };
}

function fromMaxima(text: string): string {
  return text.replaceAll('%', '');
}

function numerical(kind: 'absolute' | 'relative'): (row: Row) => Promise<boolean> {
  return async ({ option, input, reference, expected }) => {
    const tolerance = { [kind]: option || '0.05' };
    const list = { type: 'vector', ordered: reference[0] === '[' };
    const part = /^[[{]/.test(reference)
      ? { ...list, answer: `[${reference.slice(1, -1)}]`, tolerance }
      : // A lone key of zero has no scale, and Cotes asks its author for an absolute tolerance.
        { type: 'number', answer: reference, tolerance: reference === '0' ? 'exact' : tolerance };
    return ((await statusOf(part, input)) === 'correct') === expected;
  };
}

/** For each file, whether Cotes agrees with a row. */
export const AGREES: Record<string, (row: Row) => Promise<boolean> | boolean> = {
  async 'numbas-notation'({ input, expected }) {
    const part = { type: 'number', answer: String(expected ?? 1), tolerance: 'exact' };
    return (await statusOf(part, input)) === (expected === null ? 'invalid' : 'correct');
  },

  /** The peer's rounding must pass, and what lies two units of the last place from it must not. */
  async 'numbas-rounding'({ mode, input, digits, expected }) {
    const inDecimals = mode === 'decimalPlaces';
    const tolerance = { [inDecimals ? 'decimals' : 'significant']: digits };
    const part = { type: 'number', answer: input, tolerance };
    const leading = Math.floor(Math.log10(Math.abs(Number(input))));
    const twoUnits = Rational.parse(`2e${inDecimals ? -digits : leading + 1 - digits}`);
    const beside = Rational.parse(String(expected)).add(twoUnits).toString();
    return (
      (await statusOf(part, String(expected))) === 'correct' &&
      (await statusOf(part, beside)) === 'incorrect'
    );
  },

  async 'prairielearn-expression-parse'({ input, meaning }) {
    return (await statusOf(formula(meaning, ['n', 'm', 'alpha', 'mu0']), input)) === 'correct';
  },

  /** A row to be refused gives no shape, so it is tried against several. */
  async 'prairielearn-matrix-parse'({ input, expected }) {
    const keys =
      expected === null
        ? [
            [[1]],
            [[1, 2]],
            [
              [1, 2],
              [3, 4],
            ],
          ]
        : [expected];
    const statuses = await Promise.all(
      keys.map((key) =>
        statusOf({ type: 'matrix', answer: JSON.stringify(key), tolerance: 'exact' }, input),
      ),
    );
    return statuses.every((status) => status === (expected === null ? 'invalid' : 'correct'));
  },

  async 'stack-algequiv'({ input, reference, variables, expected }) {
    const status = await statusOf(formula(fromMaxima(reference), variables), fromMaxima(input));
    return status === (expected ? 'correct' : 'incorrect');
  },

  /** No verdict shows these counts, so they are taken from the reader that grading uses. */
  'stack-digit-counts'({ input, minSigFigs, maxSigFigs, decimalPlaces }) {
    const reading = readNumber(input);
    const digits = reading.ok ? reading.value.digits : undefined;
    return (
      digits?.leastSignificant === minSigFigs &&
      digits.significant === maxSigFigs &&
      digits.decimals === decimalPlaces
    );
  },

  'stack-numabsolute': numerical('absolute'),
  'stack-numrelative': numerical('relative'),
};
