import type { Answers, FeedbackLevel, Language } from '@cotes/contracts';
import { grade, prepare, presentReport, presentView, viewOf } from '@cotes/grading';
import { drawValues, loadProblem } from '@cotes/problems';
import { withSandbox } from '@cotes/sandbox';
import { reportingInputErrors } from './input-errors';
import { programAnswer } from './programs';
import { terminalReport } from './terminal-report';

export interface GradeFlags {
  answer?: [id: string, text: string][];
  file?: string;
  seed?: number;
  json?: boolean;
  lang: Language;
  feedback: FeedbackLevel;
}

export function gradeOnce(
  idOrPath: string,
  { answer = [], file, seed, json, lang, feedback }: GradeFlags,
): Promise<void> {
  return reportingInputErrors(async () => {
    const problem = loadProblem(idOrPath);
    const prepared = prepare(problem, drawValues(problem, seed));
    const program = file === undefined ? [] : [programAnswer(problem, file)];
    const answers = Object.fromEntries<Answers[string]>([...answer, ...program]);
    const full = await withSandbox((sandbox) => grade(prepared, answers, { sandbox }));
    const report = presentReport(full, { level: feedback, language: lang });
    console.log(
      json
        ? JSON.stringify(report)
        : terminalReport(presentView(viewOf(prepared), lang), report, lang),
    );
  });
}
