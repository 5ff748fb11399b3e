// Typed answers, from the raw text to the presented report, warm and with the variant prepared.
// The cases take turns in short rounds and each keeps its best, which discounts a busy machine.
import { grade, prepare, presentReport } from '@cotes/grading';
import { buildMatrix, Random } from '@cotes/numerics';
import { drawValues, parseProblem } from '@cotes/problems';

const ROUNDS = 60;
const ROUND_MS = 4;

const random = new Random(1);
const entries = buildMatrix(10, 10, () => random.real(-9, 9));
const matrixText = (rows: number[][], digits: number) =>
  `[${rows.map((row) => row.map((x) => x.toPrecision(digits)).join(', ')).join('; ')}]`;

const number = {
  type: 'number',
  answer: 'root(x -> x^3 - x^2 - 1, 1, 2)',
  tolerance: { absolute: 1e-6 },
};
const matrix = { type: 'matrix', answer: matrixText(entries, 15) };
const formula = { type: 'formula', variables: { x: 'real' }, answer: 'x - (x^2 - 2)/(2*x)' };

const CASES: [name: string, part: object, typed: string, status: string, targetMs?: number][] = [
  ['number, right', number, '1.4655712', 'correct', 0.02],
  ['number, wrong and diagnosed', number, '1.4659', 'incorrect'],
  ['10 by 10 matrix, right', matrix, matrixText(entries, 6), 'correct', 0.3],
  [
    '10 by 10 matrix, wrong and diagnosed',
    matrix,
    matrixText(entries.toReversed(), 6),
    'incorrect',
  ],
  ['formula, right', formula, 'x/2 + 1/x', 'correct', 0.5],
  ['formula, wrong and diagnosed', formula, 'x/2 - 1/x', 'incorrect'],
];

export async function typed(): Promise<boolean> {
  const runs = CASES.map(([name, part, text, status]) => {
    const file = { id: 'bench', title: name, statement: name, parts: [{ id: 'a', ...part }] };
    const problem = parseProblem(JSON.stringify(file), 'bench.yaml');
    const prepared = prepare(problem, drawValues(problem));
    return async () => {
      const report = presentReport(await grade(prepared, { a: text }), {
        level: 'hints',
        language: 'en',
      });
      if (report.parts[0].status !== status)
        throw new Error(`"${name}" is ${report.parts[0].status}.`);
    };
  });
  const best = runs.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, run] of runs.entries()) {
      const start = performance.now();
      let count = 0;
      for (; performance.now() - start < ROUND_MS; count++) await run();
      best[i] = Math.min(best[i], (performance.now() - start) / count);
    }
  }
  console.log('| answer | ms | target, ms |\n| --- | --- | --- |');
  CASES.forEach(([name, , , , target], i) =>
    console.log(`| ${name} | ${best[i].toPrecision(2)} | ${target ?? ''} |`),
  );
  return CASES.every(([, , , , target = Infinity], i) => best[i] <= target);
}
