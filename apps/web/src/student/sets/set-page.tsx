import { type SetDetail, setRoutes } from '@cotes/contracts';
import { Check, Clock } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link, useParams } from 'react-router';
import { useApi } from '../../api';
import { Badge, Card, Empty, Facts, Loaded, Page, Table } from '../../design';
import { useFormat, useMessages } from '../../language';
import { coursePath, useCourse } from '../../shell';
import { messages } from './messages';
import { Mark, Moment, SetBadges } from './terms';

function Terms({ set }: { set: SetDetail }): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const { opensAt, dueAt, closesAt, attemptLimit, settings } = set;
  const takesLateWork = dueAt && closesAt !== dueAt && settings.lateCredits.length > 0;
  const rules = [
    attemptLimit === null ? t.noLimit : t.limit(attemptLimit),
    attemptLimit !== 1 && t.counting[settings.counting],
    takesLateWork && t.late(settings.lateCredits.map((credit) => format.percent(credit / 100))),
    t.solutions[settings.solutions],
  ];
  return (
    <Card>
      <Facts
        items={[
          { label: t.mark, value: <Mark {...set} /> },
          { label: t.progress, value: t.solvedOf(set.solved, set.problemCount) },
          set.state === 'upcoming' &&
            opensAt !== null && { label: t.opens, value: <Moment at={opensAt} /> },
          dueAt !== null && { label: t.due, value: <Moment at={dueAt} /> },
          closesAt !== null &&
            closesAt !== dueAt && {
              label: set.state === 'closed' ? t.closed : t.closes,
              value: <Moment at={closesAt} />,
            },
        ]}
      />
      <p className="muted">{rules.filter(Boolean).join(' ')}</p>
    </Card>
  );
}

function Problems({ set }: { set: SetDetail }): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  if (set.problems.length === 0) {
    return set.state === 'upcoming' ? (
      <Empty icon={Clock} title={t.notOpen} />
    ) : (
      <Empty title={t.noProblems} />
    );
  }
  return (
    <Table
      caption={t.problems}
      rows={set.problems}
      rowKey={({ slug }) => slug}
      columns={[
        {
          header: t.problem,
          cell: ({ slug, title }, i) => (
            <Link to={coursePath(course, 'sets', set.slug, 'problems', slug)}>
              {i + 1}. {title}
            </Link>
          ),
        },
        {
          header: t.status,
          cell: ({ solved, attemptsUsed }) =>
            solved ? (
              <Badge tone="good" icon={Check}>
                {t.solved}
              </Badge>
            ) : attemptsUsed > 0 ? (
              <Badge tone="warning">{t.tried}</Badge>
            ) : (
              <span className="muted small nowrap">{t.fresh}</span>
            ),
        },
        {
          header: t.attempts,
          numeric: true,
          optional: true,
          cell: ({ attemptsUsed }) =>
            set.attemptLimit === null ? (
              attemptsUsed
            ) : (
              <Mark points={attemptsUsed} maxPoints={set.attemptLimit} />
            ),
        },
        { header: t.mark, numeric: true, cell: (problem) => <Mark {...problem} /> },
      ]}
    />
  );
}

export function SetPage(): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const slug = useParams().set!;
  const query = useApi(
    setRoutes.read,
    { params: { course: course.slug, set: slug } },
    { refetchInterval: ({ state }) => state.data?.state === 'upcoming' && 15_000 },
  );
  return (
    <Page
      title={query.data?.title ?? t.problems}
      crumbs={[{ label: t.exercises, to: coursePath(course) }]}
      actions={query.data && <SetBadges set={query.data} />}
      width="narrow"
    >
      <Loaded query={query}>
        {(set) => (
          <>
            <Terms set={set} />
            <Problems set={set} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
