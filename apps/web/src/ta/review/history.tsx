import { type GradingEntry, type ReviewItem, reviewRoutes } from '@cotes/contracts';
import { type ReactElement, useState } from 'react';
import { useApi } from '../../api';
import { Button, Card, Dialog, Loaded, Pager, Table, usePaging } from '../../design';
import { useFormat, useMessages } from '../../language';
import { ReportView } from '../../report';
import { useCourse } from '../../shell';
import { Score } from '../score';
import { words } from '../words';
import { messages } from './messages';

/** Every grading that a submission has had. Each opens onto the report of its time. */
export function History({ item }: { item: ReviewItem }): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const format = useFormat();
  const { slug: course, timeZone } = useCourse();
  const paging = usePaging(10);
  const history = useApi(reviewRoutes.history, {
    params: { course, id: item.id },
    query: paging.query,
  });
  const [opened, setOpened] = useState<GradingEntry>();
  const when = ({ createdAt }: GradingEntry): string => format.dateTime(createdAt, timeZone);
  return (
    <Card title={t.history}>
      <Loaded query={history}>
        {({ items, total }) => (
          <>
            <Table
              caption={t.history}
              rows={items}
              rowKey={({ number }) => number}
              columns={[
                {
                  header: w.when,
                  cell: (entry) => (
                    <Button small onClick={() => setOpened(entry)}>
                      {when(entry)}
                    </Button>
                  ),
                },
                {
                  header: t.kind,
                  cell: ({ kind, grader, problemVersion, reason }) => (
                    <>
                      {t.gradings[kind]}{' '}
                      <span className="muted">· {grader?.name ?? t.version(problemVersion)}</span>
                      {reason && <span className="hint lines">{reason}</span>}
                    </>
                  ),
                },
                {
                  header: w.points,
                  numeric: true,
                  cell: ({ report }) => <Score points={report.points} of={report.maxPoints} />,
                },
              ]}
            />
            <Pager paging={paging} total={total} />
          </>
        )}
      </Loaded>
      {opened && (
        <Dialog
          wide
          title={`${t.gradings[opened.kind]}, ${when(opened)}`}
          onClose={() => setOpened(undefined)}
        >
          <ReportView report={opened.report} problem={item.view} answers={item.answers} />
        </Dialog>
      )}
    </Card>
  );
}
