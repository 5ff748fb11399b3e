import { reviewRoutes, type SubmissionSummary } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useApi } from '../../api';
import { Badge, Empty, Loaded, Page, Pager, Row, Stack, Table, usePaging } from '../../design';
import { useFormat, useMessages } from '../../language';
import { LOOKS, useStatusNames } from '../../report';
import { useCourse } from '../../shell';
import { Place, useLink } from '../filters';
import { Score } from '../score';
import { words } from '../words';
import { messages } from './messages';
import { SubmissionFilters, useSubmissionFilters } from './submission-filters';

const EXCERPT = 48;

function Result({
  submission,
  part,
}: {
  submission: SubmissionSummary;
  part?: string;
}): ReactElement {
  const w = useMessages(words);
  const statuses = useStatusNames();
  const { status } = submission;
  if (status !== 'graded')
    return <Badge tone={status === 'failed' ? 'bad' : 'info'}>{w.states[status]}</Badge>;
  const parts = submission.parts.filter(({ id }) => !part || id === part);
  const { readAs, diagnosis } = parts.find((each) => each.diagnosis ?? each.readAs) ?? {};
  return (
    <>
      <Row gap="small">
        {parts.map(({ id, status }) => (
          <Badge key={id} {...LOOKS[status]}>
            <span title={statuses[status]}>{id}</span>
            <span className="visually-hidden">: {statuses[status]}</span>
          </Badge>
        ))}
      </Row>
      <span className="hint">
        {readAs && (
          <code className="lines">
            {readAs.length > EXCERPT ? `${readAs.slice(0, EXCERPT)}…` : readAs}
          </code>
        )}
        {readAs && diagnosis && ' · '}
        {diagnosis}
      </span>
    </>
  );
}

function SubmissionTable({
  rows,
  part,
}: {
  rows: SubmissionSummary[];
  part?: string;
}): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const format = useFormat();
  const link = useLink();
  const { timeZone } = useCourse();
  return (
    <Table
      caption={w.submissions}
      rows={rows}
      rowKey={({ id }) => id}
      columns={[
        {
          header: w.student,
          cell: ({ id, student, attempt, counts }) => (
            <>
              <Link to={link(`submissions/${id}`, { show: part })}>{student.name}</Link>
              <span className="hint">
                {w.attempt(attempt)}
                {counts && ` · ${w.counts}`}
              </span>
            </>
          ),
        },
        { header: w.problem, cell: ({ set, problem }) => <Place set={set} problem={problem} /> },
        {
          header: t.result,
          optional: true,
          cell: (row) => <Result submission={row} part={part} />,
        },
        {
          header: w.received,
          optional: true,
          cell: ({ receivedAt, credit }) => (
            <span className="nowrap">
              {format.dateTime(receivedAt, timeZone)}
              {credit < 100 && <span className="hint">{w.late(format.percent(credit / 100))}</span>}
            </span>
          ),
        },
        {
          header: w.points,
          numeric: true,
          cell: (row) => <Score points={row.score} of={row.maxPoints} />,
        },
      ]}
    />
  );
}

export function SubmissionsPage(): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const filters = useSubmissionFilters();
  const paging = usePaging(25);
  const list = useApi(reviewRoutes.submissions, {
    params: { course: useCourse().slug },
    query: { ...filters, ...paging.query },
  });
  return (
    <Page title={w.submissions} lead={list.data && w.submissionCount(list.data.total)}>
      <Stack>
        <SubmissionFilters sample={list.data?.items[0]} />
        <Loaded query={list}>
          {({ items, total }) => (
            <>
              {total === 0 ? (
                <Empty title={Object.keys(filters).length > 0 ? w.noMatch : t.none}>
                  {(filters.student ?? filters.section) && t.anonymous}
                </Empty>
              ) : (
                <SubmissionTable rows={items} part={filters.part} />
              )}
              <Pager paging={paging} total={total} />
            </>
          )}
        </Loaded>
      </Stack>
    </Page>
  );
}
