import type { Answers } from '@cotes/contracts';
import { PencilLine } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button, Card, Failure, Loading, Notice, Row } from '../../design';
import { useFormat, useMessages } from '../../language';
import { ReportView } from '../../report';
import { useCourse } from '../../shell';
import { Mark } from '../sets/terms';
import { Confirmation } from './confirmation';
import { messages } from './messages';
import { answersGiven, type Place } from './place';
import { AskForRegrade } from './regrade';
import styles from './solving.module.css';
import { type Attempts, isWaiting } from './use-attempts';

const canonical = (answers: Answers): string =>
  JSON.stringify(
    Object.entries(answers)
      .map(([id, answer]) => [id, typeof answer === 'string' ? answer : answer.source])
      .sort(),
  );

interface ReportCardProps extends Place {
  attempts: Attempts;
  draft: Answers;
  onReuse: (answers: Answers) => void;
}

export function ReportCard({
  attempts: { attempt, submission },
  draft,
  onReuse,
  ...place
}: ReportCardProps): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const { role } = useCourse();
  const { problem } = place;
  const [reusing, setReusing] = useState(false);
  const { data, error, refetch } = submission;
  const report = data?.report;

  const own = answersGiven(problem, draft);
  const isOtherVariant = attempt && attempt.variantId !== problem.variantId;
  const mayReuse = data && !isOtherVariant && canonical(own) !== canonical(data.answers);
  return (
    <Card
      title={attempt ? t.reportOn(attempt.number) : t.report}
      actions={
        report &&
        report.parts.length > 1 && (
          <span className={styles.score}>
            <Mark {...report} />
          </span>
        )
      }
    >
      <span className="visually-hidden" role="status">
        {report && t.scored(format.number(report.points), format.number(report.maxPoints))}
      </span>
      {!data && <Failure error={error} onRetry={refetch} />}
      {(data ? isWaiting(data) : !error) && (
        <Loading label={!attempt || isWaiting(attempt) ? t.grading : undefined} />
      )}
      {data?.status === 'failed' && <Notice tone="warning">{t.failed}</Notice>}
      {isOtherVariant && <Notice tone="neutral">{t.otherVariant}</Notice>}
      {report && data.credit < 100 && (
        <Notice tone="warning">{t.wasLate(format.percent(data.credit / 100))}</Notice>
      )}
      {report && (
        <ReportView
          report={{ ...report, solution: undefined }}
          problem={problem}
          answers={data.answers}
        />
      )}
      {report && data.feedback === 'verdict' && <p className="hint">{t.verdictOnly}</p>}
      {(mayReuse || report) && (
        <Row>
          {report && role === 'student' && <AskForRegrade {...place} id={data.id} />}
          {mayReuse && (
            <Button
              small
              icon={PencilLine}
              onClick={() =>
                Object.keys(own).length > 0 ? setReusing(true) : onReuse(data.answers)
              }
            >
              {t.reuse}
            </Button>
          )}
        </Row>
      )}
      {reusing && data && (
        <Confirmation
          title={t.reuse}
          onConfirm={() => onReuse(data.answers)}
          onClose={() => setReusing(false)}
        >
          {t.reuseWarning}
        </Confirmation>
      )}
    </Card>
  );
}
