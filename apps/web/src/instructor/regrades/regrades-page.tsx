import { regradeRoutes } from '@cotes/contracts';
import { History } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useApi } from '../../api';
import { Empty, Loaded, Page, Pager, Table, usePaging } from '../../design';
import { useFormat, useMessages } from '../../language';
import { coursePath, useCourse } from '../../shell';
import { messages } from './messages';
import { isRunning, RegradeBadge } from './status';

export function RegradesPage(): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const course = useCourse();
  const paging = usePaging();
  const regrades = useApi(
    regradeRoutes.list,
    { params: { course: course.slug }, query: paging.query },
    { staleTime: 0, refetchInterval: ({ state }) => state.data?.items.some(isRunning) && 2000 },
  );
  return (
    <Page
      title={t.regrades}
      lead={t.lead}
      crumbs={[{ label: t.builder, to: coursePath(course, 'builder') }]}
    >
      <Loaded query={regrades}>
        {({ items, total }) =>
          total === 0 ? (
            <Empty icon={History} title={t.none} />
          ) : (
            <>
              <Table
                caption={t.regrades}
                rows={items}
                rowKey={({ id }) => id}
                columns={[
                  {
                    header: t.problem,
                    cell: ({ id, problem, set }) => (
                      <>
                        <Link to={coursePath(course, 'regrades', id)}>{problem}</Link>
                        <span className="hint">{set}</span>
                      </>
                    ),
                  },
                  {
                    header: t.versions,
                    optional: true,
                    cell: (run) => `${run.fromVersion} → ${run.toVersion}`,
                  },
                  { header: t.status, cell: ({ status }) => <RegradeBadge status={status} /> },
                  {
                    header: t.started,
                    optional: true,
                    cell: ({ createdAt, starter }) => (
                      <>
                        {format.dateTime(createdAt, course.timeZone)}
                        <span className="hint">{starter.name}</span>
                      </>
                    ),
                  },
                  { header: t.raised, numeric: true, optional: true, cell: ({ raised }) => raised },
                  {
                    header: t.lowered,
                    numeric: true,
                    optional: true,
                    cell: ({ lowered }) => lowered,
                  },
                ]}
              />
              <Pager paging={paging} total={total} />
            </>
          )
        }
      </Loaded>
    </Page>
  );
}
