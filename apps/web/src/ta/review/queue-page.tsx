import { reviewRoutes, type ReviewTask, type TaskKind } from '@cotes/contracts';
import { CircleCheck, Play, RotateCw } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useAction, useApi } from '../../api';
import {
  Badge,
  Button,
  Empty,
  Failure,
  LinkButton,
  Loaded,
  Notice,
  Page,
  Pager,
  Table,
  Tabs,
  type Tone,
  useAddressState,
  usePaging,
} from '../../design';
import { useFormat, useMessages } from '../../language';
import { useCourse } from '../../shell';
import {
  FilterBar,
  FilterChip,
  Place,
  ProblemFilter,
  SectionFilter,
  SetFilter,
  useFilters,
  useLink,
} from '../filters';
import { words } from '../words';
import { messages } from './messages';
import styles from './review.module.css';
import { nameOf, QUEUE_FILTERS, type QueueFilters, taskQuery } from './tasks';

const TONES: Record<TaskKind, Tone> = {
  written: 'info',
  undecided: 'neutral',
  request: 'warning',
  failed: 'bad',
};
const KINDS = Object.keys(TONES) as TaskKind[];

interface TasksProps {
  tasks: ReviewTask[];
  addressOf: (task: ReviewTask, index: number) => string;
}

function Tasks({ tasks, addressOf }: TasksProps): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const format = useFormat();
  const { timeZone } = useCourse();
  return (
    <Table
      caption={t.review}
      rows={tasks}
      rowKey={(task) => `${task.submissionId} ${nameOf(task)}`}
      columns={[
        {
          header: w.student,
          cell: (task, i) => <Link to={addressOf(task, i)}>{task.student.name}</Link>,
        },
        {
          header: w.problem,
          cell: ({ set, problem, part }) => <Place {...{ set, problem, part }} />,
        },
        {
          header: t.kind,
          cell: ({ kind, note }) => (
            <>
              <Badge tone={TONES[kind]}>{t.kindOf[kind]}</Badge>
              {note && <span className={`hint ${styles.note}`}>{note}</span>}
            </>
          ),
        },
        {
          header: t.since,
          numeric: true,
          optional: true,
          cell: ({ since }) => format.dateTime(since, timeZone),
        },
      ]}
    />
  );
}

export function QueuePage(): ReactElement {
  const t = useMessages(messages);
  const link = useLink();
  const params = { course: useCourse().slug };
  const filters = useFilters<QueueFilters>(...QUEUE_FILTERS);
  const [kind, setKind] = useAddressState<TaskKind | ''>('kind');
  const paging = usePaging(25);
  const queue = useApi(
    reviewRoutes.queue,
    { params, query: { ...filters, ...paging.query } },
    { staleTime: 0, refetchInterval: 30_000 },
  );
  const retry = useAction(reviewRoutes.retry);
  const { set, problem, part, section } = filters;
  const { items = [], counts } = queue.data ?? {};
  const addressOf = (task: ReviewTask, index: number): string =>
    link(`review/${task.submissionId}`, { ...filters, ...taskQuery(task, paging.offset + index) });
  // A retry knows no sections, so under such a filter it names the submissions in view.
  const inView =
    (section ?? part)
      ? items.filter((task) => task.kind === 'failed').map((task) => task.submissionId)
      : undefined;
  const failed = inView?.length ?? counts?.failed ?? 0;
  const tab = (
    id: TaskKind | '',
    name: string,
    kinds: TaskKind[],
  ): { id: TaskKind | ''; label: ReactElement } => ({
    id,
    label: (
      <>
        {name} {counts && <Badge>{kinds.reduce((sum, each) => sum + counts[each], 0)}</Badge>}
      </>
    ),
  });
  return (
    <Page
      title={t.review}
      lead={t.lead}
      actions={
        <>
          {failed > 0 && (
            <Button
              icon={RotateCw}
              busy={retry.isPending}
              onClick={() => retry.mutate({ params, body: { set, problem, submissions: inView } })}
            >
              {t.retryAll(failed)}
            </Button>
          )}
          {items.length > 0 && (
            <LinkButton variant="primary" icon={Play} to={addressOf(items[0], 0)}>
              {t.start}
            </LinkButton>
          )}
        </>
      }
    >
      <Failure error={retry.error} />
      {retry.data && <Notice tone="good">{t.retried(retry.data.retried)}</Notice>}
      <Tabs
        label={t.kind}
        value={kind}
        onChange={setKind}
        tabs={[tab('', t.all, KINDS), ...KINDS.map((each) => tab(each, t.kinds[each], [each]))]}
      >
        <FilterBar>
          <SetFilter />
          <ProblemFilter set={set} />
          <FilterChip name="part" label={part ?? ''} />
          <SectionFilter />
        </FilterBar>
        <Loaded query={queue}>
          {({ total }) => (
            <>
              {total === 0 ? (
                <Empty icon={CircleCheck} title={t.empty}>
                  {t.emptyHint}
                </Empty>
              ) : (
                <Tasks tasks={items} addressOf={addressOf} />
              )}
              <Pager paging={paging} total={total} />
            </>
          )}
        </Loaded>
      </Tabs>
    </Page>
  );
}
