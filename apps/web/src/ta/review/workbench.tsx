import { type PartView, type ReviewItem, reviewRoutes } from '@cotes/contracts';
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { Link } from 'react-router';
import { useApi } from '../../api';
import {
  Badge,
  Card,
  Disclosure,
  Loaded,
  Notice,
  Page,
  Row,
  Stack,
  Tabs,
  useAddressState,
} from '../../design';
import { useFormat, useMessages } from '../../language';
import { Markdown } from '../../maths';
import { letterOf } from '../../problem';
import { StatusBadge } from '../../report';
import { useCourse } from '../../shell';
import { recall, remember } from '../../state';
import { useLink } from '../filters';
import { Score } from '../score';
import { words } from '../words';
import { Comparison } from './comparison';
import { FailureCard } from './failure-card';
import { History } from './history';
import { MarkForm } from './marking/mark-form';
import { messages } from './messages';
import { RequestCard } from './request-card';
import styles from './review.module.css';

/** What the queue wants of this submission, and where to go once that is done. */
interface Task {
  name: string;
  onDone: () => void;
}

const isUnderWay = (item?: ReviewItem): boolean =>
  item?.status === 'queued' || item?.status === 'running';

/** The part that most needs a look: one that waits, or else one that lost points. */
function firstOfInterest({ report }: ReviewItem): string | undefined {
  const parts = report?.parts ?? [];
  const waiting = parts.find(({ status }) => status === 'pending');
  return (waiting ?? parts.find(({ status }) => status !== 'correct'))?.id;
}

function Particulars({ item }: { item: ReviewItem }): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const format = useFormat();
  const link = useLink();
  const { timeZone } = useCourse();
  const { student, set, problem, credit } = item;
  return (
    <Row>
      <strong>{student.name}</strong>
      <span>
        {w.attempt(item.attempt)} · {format.dateTime(item.receivedAt, timeZone)} ·{' '}
        <Score points={item.score} of={item.maxPoints} />
      </span>
      {item.counts && <Badge tone="info">{w.counts}</Badge>}
      {credit < 100 && <Badge tone="warning">{w.late(format.percent(credit / 100))}</Badge>}
      {student.id && (
        <Link to={link('submissions', { student: student.id, set, problem })}>{t.allAttempts}</Link>
      )}
    </Row>
  );
}

function Actions({
  item,
  part,
  task,
}: {
  item: ReviewItem;
  part: PartView;
  task?: Task;
}): ReactElement {
  const w = useMessages(words);
  const report = item.report?.parts.find(({ id }) => id === part.id);
  const state = item.marks.find((each) => each.part === part.id);
  const doneWith = (name: string): (() => void) | undefined =>
    task?.name === name ? task.onDone : undefined;
  const frame = useRef<HTMLDivElement>(null);
  const taskName = task?.name;
  // In the queue, typing starts at once: in the reply, the first criterion, or on the retry.
  useEffect(() => {
    if (taskName === undefined) return;
    const request =
      taskName.startsWith('request.') &&
      `[data-request="${CSS.escape(taskName.slice(8))}"] textarea`;
    frame
      .current!.querySelector<HTMLElement>(request || '[data-marking] input, button')
      ?.focus({ preventScroll: true });
  }, [taskName]);
  return (
    <div ref={frame} className="stack">
      {item.status === 'failed' && <FailureCard item={item} />}
      {isUnderWay(item) && <Notice>{w.states[item.status]}…</Notice>}
      {item.requests.map((request) => (
        <RequestCard
          key={request.id}
          request={request}
          onDone={doneWith(`request.${request.id}`)}
        />
      ))}
      {report && state && (
        <MarkForm
          key={part.id}
          target={{ submissionId: item.id, part: report, state }}
          onDone={doneWith(`part.${part.id}`)}
        />
      )}
    </div>
  );
}

function Bench({ item, task }: { item: ReviewItem; task?: Task }): ReactElement {
  const t = useMessages(messages);
  const { view, report } = item;
  const [usual] = useState(() => firstOfInterest(item));
  // One who marks a hundred proofs folds the statement away once.
  const [statementOpen] = useState(() => recall('statement') === null);
  const [shown, show] = useAddressState('show');
  const part = view.parts.find(({ id }) => id === (shown || usual)) ?? view.parts[0];
  const tabs = view.parts.map(({ id }, i) => {
    const status = report?.parts.find((each) => each.id === id)?.status;
    return {
      id,
      label: (
        <Row gap="small">
          {t.partName(letterOf(i))} {status && <StatusBadge status={status} />}
        </Row>
      ),
    };
  });
  const comparison = <Comparison key={part.id} item={item} part={part} />;
  return (
    <div className={styles.bench}>
      <Card>
        <Disclosure
          open={statementOpen}
          onToggle={(open) => remember('statement', open ? null : 'folded')}
          title={t.statement}
        >
          <Markdown text={view.statement} />
        </Disclosure>
        {tabs.length > 1 ? (
          <Tabs label={t.parts} tabs={tabs} value={part.id} onChange={show}>
            {comparison}
          </Tabs>
        ) : (
          <Stack>{comparison}</Stack>
        )}
        {report?.solution && (
          <Disclosure title={t.solution}>
            <Markdown text={report.solution} />
          </Disclosure>
        )}
      </Card>
      <Actions item={item} part={part} task={task} />
      {report && <History item={item} />}
    </div>
  );
}

interface WorkbenchProps {
  id: string;
  crumb: { label: string; to: string };
  task?: Task;
  actions?: ReactNode;
}

/** A submission with all that its marker needs. */
export function Workbench({ id, crumb, task, actions }: WorkbenchProps): ReactElement {
  const query = useApi(
    reviewRoutes.item,
    { params: { course: useCourse().slug, id } },
    // Never from the cache: a form begun on an old copy would report a conflict that is none.
    { gcTime: 0, refetchInterval: ({ state }) => (isUnderWay(state.data) ? 1000 : 15_000) },
  );
  const item = query.data;
  return (
    <Page
      width="wide"
      title={item?.view.title ?? crumb.label}
      crumbs={[crumb]}
      lead={item && <Particulars item={item} />}
      actions={actions}
    >
      <Loaded query={query}>{(loaded) => <Bench item={loaded} task={task} />}</Loaded>
    </Page>
  );
}
