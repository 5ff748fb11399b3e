import { insightRoutes, type QueueHealth } from '@cotes/contracts';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useApi } from '../../api';
import { Card, Facts, Loaded, Notice, Table } from '../../design';
import { useFormat, useMessages } from '../../language';
import { useCourse } from '../../shell';
import { useLink } from '../filters';
import { messages } from './messages';

function useHealth(): UseQueryResult<QueueHealth> {
  const params = { course: useCourse().slug };
  return useApi(insightRoutes.queue, { params }, { refetchInterval: 10_000 });
}

export function StalledNotice(): ReactElement | null {
  const t = useMessages(messages);
  const stalled = useHealth().data?.queues.filter(({ workers, queued }) => !workers && queued > 0);
  if (!stalled?.length) return null;
  return (
    <Notice tone="bad">{t.stalled(stalled.reduce((sum, { queued }) => sum + queued, 0))}</Notice>
  );
}

export function QueueHealthCard(): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const link = useLink();
  function duration(seconds: number | null): string {
    if (seconds === null) return '–';
    if (seconds < 120) return `${format.number(seconds, seconds < 10 ? 2 : 0)} s`;
    return `${format.number(seconds / 60, 0)} min`;
  }
  return (
    <Card title={t.health}>
      <Loaded query={useHealth()}>
        {({ queues, recent }) => (
          <>
            <Facts
              items={[
                { label: t.graded, value: format.number(recent.graded) },
                { label: t.medianTime, value: duration(recent.medianSeconds) },
                { label: t.slowTime, value: duration(recent.p95Seconds) },
              ]}
            />
            <Table
              caption={t.health}
              rows={queues}
              rowKey={({ name }) => name}
              columns={[
                {
                  header: t.queue,
                  cell: ({ name }) => (name === 'typed' ? t.typed : <code>{name}</code>),
                },
                { header: t.workers, numeric: true, cell: ({ workers }) => workers },
                { header: t.queued, numeric: true, cell: ({ queued }) => queued },
                {
                  header: t.running,
                  numeric: true,
                  optional: true,
                  cell: ({ running }) => running,
                },
                {
                  header: t.failed,
                  numeric: true,
                  cell: ({ failed }) =>
                    failed && <Link to={link('review', { kind: 'failed' })}>{failed}</Link>,
                },
                {
                  header: t.oldest,
                  numeric: true,
                  optional: true,
                  cell: (queue) => duration(queue.oldestSeconds),
                },
              ]}
            />
          </>
        )}
      </Loaded>
    </Card>
  );
}
