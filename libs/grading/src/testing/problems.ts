import { drawValues, parseProblem } from '@cotes/problems';
import { grade, prepare, presentReport } from '..';

/** JSON is YAML, so a test states its problem as an object. */
export function problemOf(fields: object) {
  const file = { id: 'test', title: 'Test', statement: 'Test.', ...fields };
  return parseProblem(JSON.stringify(file, null, 1), 'test.yaml');
}

export function graderOf(fields: object) {
  const problem = problemOf(fields);
  const prepared = prepare(problem, drawValues(problem));
  const report = async (
    answers: Record<string, string>,
    level: 'verdict' | 'hints' | 'full' = 'full',
    language = 'en',
  ) =>
    presentReport(JSON.parse(JSON.stringify(await grade(prepared, answers))), { level, language });
  /** For each part answered: `correct`, or else its diagnosis, or else its status. */
  const outcomes = async (answers: Record<string, string>) =>
    (await report(answers)).parts
      .filter(({ status }) => status !== 'unanswered')
      .map(({ status, diagnoses }) =>
        status === 'correct' ? status : (diagnoses[0]?.code ?? status),
      );
  return { prepared, report, outcomes };
}

/** The report on one answer to a problem of one part, a number unless it says otherwise. */
export async function mark(
  part: object,
  typed: string,
  level: 'verdict' | 'hints' | 'full' = 'full',
) {
  const { report } = graderOf({ parts: [{ id: 'a', type: 'number', ...part }] });
  return (await report({ a: typed }, level)).parts[0];
}

export function matrixText(
  rows: number[][],
  write: (x: number) => string = (x) => x.toPrecision(6),
) {
  return `[${rows.map((row) => row.map(write).join(', ')).join('; ')}]`;
}
