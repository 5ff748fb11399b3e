import type { PartReport, PartView, ReviewItem } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { Disclosure, Notice } from '../../design';
import { useMessages } from '../../language';
import { Markdown } from '../../maths';
import { answerTo, AnswerView } from '../../problem';
import { Expected, PartReportView } from '../../report';
import { useLink } from '../filters';
import { messages } from './messages';
import styles from './review.module.css';

function Reference({ part, report }: { part: PartView; report: PartReport }): ReactElement {
  const t = useMessages(messages);
  const { modelSolution } = report.analysis;
  if (modelSolution) return <AnswerView part={part} answer={modelSolution} />;
  if (report.expected) return <Expected part={part} report={report} />;
  return <p className="muted">{t.noReference}</p>;
}

/** One part's answer, key and analysis, side by side. */
export function Comparison({ item, part }: { item: ReviewItem; part: PartView }): ReactElement {
  const t = useMessages(messages);
  const link = useLink();
  const report = item.report?.parts.find(({ id }) => id === part.id);
  const answer = answerTo(item.answers, part.id);
  const answeredIn = item.marks.find((each) => each.part === part.id)?.answeredIn ?? item.id;
  const isRetold = part.type === 'written' || (report && answer !== report.readAs);
  const isUnread = part.type === 'written' && report?.status === 'pending';
  return (
    <>
      {part.prompt && <Markdown text={part.prompt} />}
      {part.accuracy && (
        <span className="hint">
          <Markdown inline text={part.accuracy} />
        </span>
      )}
      {answeredIn !== item.id && (
        <Notice>
          {t.answeredEarlier}{' '}
          <Link to={link(`submissions/${answeredIn}`, { show: part.id })}>{t.openEarlier}</Link>
        </Notice>
      )}
      <div
        className={styles.comparison}
        data-long={!['number', 'integer'].includes(part.type) || undefined}
      >
        <section aria-label={t.submission}>
          <h2>{t.submission}</h2>
          <AnswerView part={part} answer={answer} report={report} />
          {typeof answer === 'string' && answer.trim() && isRetold && (
            <Disclosure title={t.typed}>
              <pre>{answer}</pre>
            </Disclosure>
          )}
        </section>
        {report && (
          <section aria-label={t.reference}>
            <h2>{t.reference}</h2>
            <Reference part={part} report={report} />
          </section>
        )}
        {report && !isUnread && (
          <section aria-label={t.analysis}>
            <h2>{t.analysis}</h2>
            <PartReportView
              part={part}
              report={{
                ...report,
                expected: undefined,
                analysis: { ...report.analysis, modelSolution: undefined },
              }}
            />
          </section>
        )}
      </div>
    </>
  );
}
