import type { Answers, Attempt } from '@cotes/contracts';
import { ClipboardCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { Badge, Button, Card, Empty, Loaded, Pager, Table } from '../../design';
import { useFormat, useMessages } from '../../language';
import { useCourse } from '../../shell';
import { Mark } from '../sets/terms';
import { messages } from './messages';
import type { Place } from './place';
import { ReportCard } from './report-card';
import { type Attempts, isWaiting } from './use-attempts';

interface ResultsProps extends Place {
  attempts: Attempts;
  onChoose: (id: string) => void;
  draft: Answers;
  onReuse: (answers: Answers) => void;
}

/** One attempt's report, and the list of them all. */
export function Results({ onChoose, ...rest }: ResultsProps): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const { timeZone } = useCourse();
  const { list, paging, id } = rest.attempts;
  const items = list.data?.items ?? [];

  function outcome(attempt: Attempt): ReactElement {
    if (attempt.points === null)
      return <Badge>{isWaiting(attempt) ? t.waiting : t.ungraded}</Badge>;
    return (
      <>
        {attempt.counts && <Badge tone="info">{t.counts}</Badge>}{' '}
        <Mark points={attempt.points} maxPoints={rest.problem.maxPoints} />
        {attempt.credit < 100 && (
          <span className="muted"> × {format.percent(attempt.credit / 100)}</span>
        )}
      </>
    );
  }

  return (
    <>
      {id && <ReportCard key={id} {...rest} />}
      <Loaded query={list}>
        {({ total }) =>
          total < 2 ? (
            !id && (
              <Empty icon={ClipboardCheck} title={t.noReport}>
                {t.noReportHint}
              </Empty>
            )
          ) : (
            <Card title={t.attempts}>
              <Table
                caption={t.attempts}
                rows={items}
                rowKey={(attempt) => attempt.id}
                isCurrent={(attempt) => attempt.id === id}
                columns={[
                  {
                    header: t.attempt,
                    cell: (attempt) => (
                      <Button small variant="quiet" onClick={() => onChoose(attempt.id)}>
                        {t.reportOn(attempt.number)}
                      </Button>
                    ),
                  },
                  {
                    header: t.received,
                    optional: true,
                    cell: ({ receivedAt }) => format.dateTime(receivedAt, timeZone),
                  },
                  { header: t.points, numeric: true, cell: outcome },
                ]}
              />
              <Pager paging={paging} total={total} />
            </Card>
          )
        }
      </Loaded>
    </>
  );
}
