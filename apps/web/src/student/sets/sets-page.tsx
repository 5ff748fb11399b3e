import { setRoutes, type SetSummary } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useApi } from '../../api';
import { Empty, Loaded, Page, Pager, Progress, Row, Stack, usePaging } from '../../design';
import { useMessages } from '../../language';
import { coursePath, useCourse } from '../../shell';
import { messages } from './messages';
import styles from './sets.module.css';
import { Mark, NextDate, SetBadges } from './terms';

const GROUP_OF = {
  open: 'current',
  late: 'current',
  upcoming: 'coming',
  draft: 'coming',
  closed: 'past',
} as const;

const nextDeadline = ({ state, dueAt, closesAt }: SetSummary): number =>
  Date.parse((state === 'late' ? closesAt : (dueAt ?? closesAt)) ?? '9999-01-01');

function SetRow({ set }: { set: SetSummary }): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  return (
    <li className={styles.set}>
      <div>
        <Row>
          <Link to={coursePath(course, 'sets', set.slug)}>{set.title}</Link>
          {(set.state === 'late' || set.state === 'draft' || set.extended) && (
            <SetBadges set={set} />
          )}
        </Row>
        <div className="muted small">
          <NextDate set={set} />
        </div>
      </div>
      <div className={styles.progress}>
        <span className="muted small">{t.solvedOf(set.solved, set.problemCount)}</span>
        <Progress label={t.progress} value={set.solved} max={set.problemCount} tone="good" />
      </div>
      <div className={styles.mark}>
        <span className="visually-hidden">{t.mark} </span>
        <Mark {...set} />
      </div>
    </li>
  );
}

export function SetsPage(): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const paging = usePaging(100);
  const sets = useApi(setRoutes.list, { params: { course: course.slug }, query: paging.query });
  return (
    <Page title={t.exercises} lead={course.title} width="narrow">
      <Loaded query={sets}>
        {({ items, total }) => (
          <>
            {total === 0 && <Empty title={t.noSets}>{t.noSetsHint}</Empty>}
            {(['current', 'coming', 'past'] as const).map((group) => {
              const members = items.filter(({ state }) => GROUP_OF[state] === group);
              if (group === 'current') members.sort((a, b) => nextDeadline(a) - nextDeadline(b));
              return (
                members.length > 0 && (
                  <Stack key={group} gap="small">
                    <h2 className={styles.group}>{t.groups[group]}</h2>
                    <ul className={styles.sets}>
                      {members.map((set) => (
                        <SetRow key={set.slug} set={set} />
                      ))}
                    </ul>
                  </Stack>
                )
              );
            })}
            <Pager paging={paging} total={total} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
