import { type Answers, type Attempt, type Submission, submissionRoutes } from '@cotes/contracts';
import { PencilLine } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { refreshQueries, useApi } from '../../api';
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

export const isWaiting = ({ status }: Pick<Submission, 'status'>): boolean =>
  status === 'queued' || status === 'running';

const canonical = (answers: Answers): string =>
  JSON.stringify(
    Object.entries(answers)
      .map(([id, answer]) => [id, typeof answer === 'string' ? answer : answer.source])
      .sort(),
  );

interface ReportCardProps extends Place {
  id: string;
  /** Missing while the list of attempts is on another page, or has not caught up. */
  attempt?: Attempt;
  draft: Answers;
  onReuse: (answers: Answers) => void;
}

export function ReportCard({
  id,
  attempt,
  draft,
  onReuse,
  ...place
}: ReportCardProps): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const { role } = useCourse();
  const { problem } = place;
  const [reusing, setReusing] = useState(false);
  const { data, error, refetch } = useApi(
    submissionRoutes.read,
    { params: { id }, query: { wait: 25 } },
    {
      refetchInterval: ({ state }) => state.data && isWaiting(state.data) && 500,
      refetchIntervalInBackground: true,
    },
  );
  const report = data?.report;

  // The mark and the attempts left follow the grading.
  const isNews =
    data &&
    !isWaiting(data) &&
    (attempt?.status !== data.status || attempt.points !== (report?.points ?? null));
  const told = useRef('');
  useEffect(() => {
    const news = `${data?.status} ${report?.points}`;
    if (isNews && told.current !== news) void refreshQueries();
    if (isNews) told.current = news;
  }, [isNews, data?.status, report?.points]);

  const own = answersGiven(problem, draft);
  const isOtherVariant = attempt && attempt.variantId !== problem.variantId;
  const mayReuse = data && !isOtherVariant && canonical(own) !== canonical(data.answers);
  return (
    <Card
      title={attempt ? t.reportOn(attempt.number) : t.report}
      actions={
        report && (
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
          {report && role === 'student' && <AskForRegrade {...place} id={id} />}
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
