import { insightRoutes, type SetOverview } from '@cotes/contracts';
import { type ReactElement, useState } from 'react';
import { Link } from 'react-router';
import { useApi } from '../../api';
import { Card, Empty, Grid, Loaded, Page, Stack, Table } from '../../design';
import { useMessages } from '../../language';
import { useCourse } from '../../shell';
import { Filter, FilterBar, SectionFilter, useFilters, useLink } from '../filters';
import { Score } from '../score';
import { words } from '../words';
import { HeatMap } from './heat-map';
import { Histogram } from './histogram';
import { ItemStatistics } from './item-statistics';
import { messages } from './messages';
import { Mistakes } from './mistakes';
import { QueueHealthCard, StalledNotice } from './queue-health';
import { currentSet, LIVE, type Scope } from './scope';
import { StuckStudents } from './stuck-students';
import { KeyWarnings, Summary } from './summary';

function SetDashboard({ scope }: { scope: Scope }): ReactElement {
  const t = useMessages(messages);
  const { section, ...params } = scope;
  return (
    <Loaded query={useApi(insightRoutes.set, { params, query: { section } }, LIVE)}>
      {(insight) =>
        insight.submissions === 0 ? (
          <Empty title={t.noWork} />
        ) : (
          <>
            <Summary scope={scope} insight={insight} />
            <KeyWarnings scope={scope} insight={insight} />
            <Grid min={26}>
              <Mistakes scope={scope} students={insight.scores.count} />
              <StuckStudents scope={scope} />
            </Grid>
            <HeatMap scope={scope} />
            <ItemStatistics scope={scope} insight={insight} />
          </>
        )
      }
    </Loaded>
  );
}

function Sets({ sets, scope }: { sets: SetOverview[]; scope: Scope }): ReactElement | null {
  const t = useMessages(messages);
  const w = useMessages(words);
  const link = useLink();
  if (sets.length === 0) return null;
  return (
    <Card title={t.sets}>
      <Table
        caption={t.sets}
        rows={sets}
        rowKey={({ slug }) => slug}
        isCurrent={({ slug }) => slug === scope.set}
        columns={[
          {
            header: w.set,
            cell: ({ slug, title }) => (
              <Link to={link('dashboard', { set: slug, section: scope.section })}>{title}</Link>
            ),
          },
          {
            header: t.marks,
            optional: true,
            cell: ({ scores }) => <Histogram bins={scores.bins} />,
          },
          {
            header: t.students,
            numeric: true,
            cell: (set) => <Score points={set.scores.count} of={set.students} />,
          },
          {
            header: t.mean,
            numeric: true,
            cell: (set) => <Score points={set.scores.mean} of={set.maxPoints} />,
          },
        ]}
      />
    </Card>
  );
}

export function DashboardPage(): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const course = useCourse().slug;
  const { set: chosen, section } = useFilters<Partial<Omit<Scope, 'course'>>>('set', 'section');
  const overview = useApi(insightRoutes.overview, {
    params: { course },
    query: { section, limit: 500 },
  });
  const sets = overview.data?.items ?? [];
  // Settled once, so that the page does not change its subject under the reader.
  const [usual, setUsual] = useState<string>();
  const [openedAt] = useState(Date.now);
  if (!usual && sets.length > 0) setUsual(currentSet(sets, openedAt));
  const set = chosen ?? usual;
  const filters = set && (
    <FilterBar>
      <Filter
        name="set"
        label={w.set}
        fallback={set}
        clears={['column']}
        options={sets.map(({ slug, title }) => [slug, title])}
      />
      <SectionFilter />
    </FilterBar>
  );
  return (
    <Page title={t.dashboard} actions={filters}>
      <StalledNotice />
      {set ? (
        <Stack>
          <SetDashboard scope={{ course, set, section }} />
          <Grid min={26}>
            <Sets
              sets={sets.filter(({ submissions }) => submissions > 0)}
              scope={{ course, set, section }}
            />
            <QueueHealthCard />
          </Grid>
        </Stack>
      ) : (
        <Loaded query={overview}>{() => <Empty title={t.noSets} />}</Loaded>
      )}
    </Page>
  );
}
