import type {
  Answers,
  Diagnosis,
  PartReport,
  PartView,
  ProblemView,
  Report,
} from '@cotes/contracts';
import type { ReactElement } from 'react';
import { Disclosure, type Tone } from '../design';
import { CodeEditor } from '../editor';
import { useFormat, useMessages } from '../language';
import { Latex, Markdown } from '../maths';
import { type Answer, answerTo, AnswerView, letterOf } from '../problem';
import { Cases } from './cases';
import { Measures } from './measures';
import { messages } from './messages';
import { Pictures } from './pictures';
import styles from './report.module.css';
import { LOOKS, StatusBadge } from './status-badge';

export function Diagnoses({
  diagnoses,
  tone,
}: {
  diagnoses: Diagnosis[];
  tone: Tone;
}): ReactElement | null {
  if (diagnoses.length === 0) return null;
  return (
    <div className={styles.remark} data-tone={tone}>
      {diagnoses.map(({ message }, i) => (
        <Markdown key={i} text={message} />
      ))}
    </div>
  );
}

function Mark({ report: { mark, rubric = [] } }: { report: PartReport }): ReactElement | null {
  const t = useMessages(messages);
  const format = useFormat();
  if (!mark) return null;
  const givenFor = (id: string): number =>
    mark.criteria.find((each) => each.id === id)?.points ?? 0;
  return (
    <div className={styles.remark} data-tone="info">
      <span className="hint">{t.marked}</span>
      {mark.comment && <Markdown text={mark.comment} />}
      {mark.criteria.length > 0 &&
        rubric.map(({ id, text, points }) => (
          <div key={id} className={styles.head}>
            <Markdown inline text={text} />
            <span className="nowrap">
              {format.number(givenFor(id))} / {format.number(points)}
            </span>
          </div>
        ))}
    </div>
  );
}

export function Expected({ part, report }: { part?: PartView; report: PartReport }): ReactElement {
  const { expected = '', expectedLatex } = report;
  if (part?.type === 'choice') return <AnswerView part={part} answer={expected} />;
  return expectedLatex ? <Latex latex={expectedLatex} /> : <Markdown text={expected} />;
}

interface PartReportProps {
  report: PartReport;
  /** Missing where the problem has since lost the part. */
  part?: PartView;
  /** Without it, only the grader's findings are shown. */
  answer?: Answer;
  title?: string;
}

/** One part's verdict: the diagnosis first, then the evidence. */
export function PartReportView({ report, part, answer, title }: PartReportProps): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const { status, analysis } = report;
  const given = part && answer && status !== 'unanswered' && (
    <AnswerView part={part} answer={answer} report={report} />
  );
  const showsKey = report.expected !== undefined && status !== 'correct';
  return (
    <div className={styles.part} data-status={status}>
      <div className={styles.head}>
        <div className="row">
          {title && <h3>{title}</h3>}
          <StatusBadge status={status} />
        </div>
        <span className={styles.points}>
          {status === 'pending' ? '–' : format.number(report.points)} /{' '}
          {format.number(report.maxPoints)}
        </span>
      </div>
      <Diagnoses diagnoses={report.diagnoses} tone={LOOKS[status].tone} />
      <Mark report={report} />
      {analysis.carriedFrom && report.diagnoses.length === 0 && <p className="hint">{t.carried}</p>}
      <dl className={styles.pairs}>
        {given && typeof answer === 'string' && (
          <div>
            <dt>{t.answer}</dt>
            <dd>{given}</dd>
          </div>
        )}
        {showsKey && (
          <div>
            <dt>{part?.type === 'written' ? t.modelAnswer : t.expected}</dt>
            <dd>
              <Expected part={part} report={report} />
            </dd>
          </div>
        )}
      </dl>
      <Measures analysis={analysis} />
      <Pictures analysis={analysis} />
      <Cases part={part} analysis={analysis} />
      {given && typeof answer === 'object' && <Disclosure title={t.program}>{given}</Disclosure>}
      {analysis.modelSolution && (
        <Disclosure title={t.modelProgram}>
          <CodeEditor
            readOnly
            label={t.modelProgram}
            language={analysis.modelSolution.language}
            value={analysis.modelSolution.source}
          />
        </Disclosure>
      )}
    </div>
  );
}

interface ReportViewProps {
  report: Report;
  problem?: ProblemView;
  answers?: Answers;
}

export function ReportView({ report, problem, answers }: ReportViewProps): ReactElement {
  const t = useMessages(messages);
  return (
    <div className={styles.report}>
      {report.parts.map((each, i) => (
        <PartReportView
          key={each.id}
          report={each}
          part={problem?.parts.find(({ id }) => id === each.id)}
          answer={answerTo(answers, each.id)}
          title={report.parts.length > 1 ? t.part(letterOf(i)) : undefined}
        />
      ))}
      {report.solution && (
        <Disclosure title={t.solution}>
          <Markdown text={report.solution} />
        </Disclosure>
      )}
    </div>
  );
}
