import type { FeedbackLevel, ProgramLanguage } from '@cotes/contracts';
import { drawValues, type Problem } from '@cotes/problems';
import { Sandbox } from '@cotes/sandbox';
import { grade, prepare, presentReport } from '../..';
import { problemOf } from '../../testing/problems';

/** One sandbox for the enclosing file. */
export function useSandbox() {
  const sandbox = new Sandbox({ concurrency: 1 });
  afterAll(() => sandbox.close());
  return sandbox;
}

export const real = (name: string) => ({ name, type: 'real' });
export const integer = (name: string) => ({ name, type: 'integer' });
export const vector = (name: string, size: string | number = 'n') => ({
  name,
  type: 'vector',
  size,
});
export const matrix = (name: string) => ({ name, type: 'matrix', rows: 'n', columns: 'n' });

export const labOf = (part: object, fields: object = {}) =>
  problemOf({ ...fields, parts: [{ id: 'code', type: 'code', ...part }] });

export function markerOf(sandbox: Sandbox, problem: Problem) {
  const prepared = prepare(problem, drawValues(problem));
  const report = async (
    source: string,
    level: FeedbackLevel = 'hints',
    language: ProgramLanguage = 'javascript',
  ) => {
    const full = await grade(prepared, { code: { language, source } }, { sandbox });
    return presentReport(JSON.parse(JSON.stringify(full)), { level, language: 'en' }).parts[0];
  };
  /** `correct`, or else the first diagnosis, for the source with one piece replaced. */
  const outcome = async (source: string, old = '', next = '') => {
    if (!source.includes(old)) throw new Error(`The source lacks ${old}`);
    const { status, diagnoses } = await report(source.replace(old, next));
    return status === 'correct' ? status : diagnoses[0].code;
  };
  return { prepared, report, outcome };
}
