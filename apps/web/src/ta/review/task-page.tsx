import { reviewRoutes } from '@cotes/contracts';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useNavigate, useParams } from 'react-router';
import { call, useApi } from '../../api';
import { Failure, useAddressState } from '../../design';
import { useMessages } from '../../language';
import { useCourse } from '../../shell';
import { useFilters, useLink } from '../filters';
import { messages } from './messages';
import { ShortcutButton } from './shortcut-button';
import { neighbour, QUEUE_FILTERS, type QueueFilters, taskQuery } from './tasks';
import { Workbench } from './workbench';

/** How far either side of its old place a task is looked for. */
const REACH = 100;

export function TaskPage(): ReactElement {
  const t = useMessages(messages);
  const link = useLink();
  const navigate = useNavigate();
  const params = { course: useCourse().slug };
  const { id = '' } = useParams();
  const filters = useFilters<QueueFilters>(...QUEUE_FILTERS);
  const [task] = useAddressState('task');
  const [place] = useAddressState('at');
  const at = /^\d{1,6}$/.test(place) ? Number(place) : 0;
  const waiting = useApi(reviewRoutes.queue, { params, query: { ...filters, limit: 1 } }).data
    ?.total;
  const queueAddress = link('review', filters);

  /** Reads the queue afresh, so that what colleagues have marked is passed over. */
  async function addressOfNeighbour(step: 1 | -1): Promise<string> {
    const offset = Math.max(0, at - REACH);
    const query = { ...filters, offset, limit: 2 * REACH };
    const { items } = await call(reviewRoutes.queue, { params, query });
    const index = neighbour(items, { id, task, at: at - offset }, step);
    const found = items[index];
    if (!found) return queueAddress;
    return link(`review/${found.submissionId}`, {
      ...filters,
      ...taskQuery(found, offset + index),
    });
  }
  const moving = useMutation({ mutationFn: addressOfNeighbour });
  const move = (step: 1 | -1): void =>
    moving.mutate(step, { onSuccess: (to) => void navigate(to) });

  return (
    <Workbench
      key={`${id} ${task}`}
      id={id}
      crumb={{ label: t.review, to: queueAddress }}
      task={{ name: task, onDone: () => move(1) }}
      actions={
        <>
          <Failure error={moving.error} />
          {waiting !== undefined && <span className="muted">{t.waiting(waiting)}</span>}
          <ShortcutButton shortcut="Alt+P" onClick={() => move(-1)}>
            {t.previous}
          </ShortcutButton>
          <ShortcutButton shortcut="Alt+N" busy={moving.isPending} onClick={() => move(1)}>
            {t.next}
          </ShortcutButton>
        </>
      }
    />
  );
}
