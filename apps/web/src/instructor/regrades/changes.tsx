import { type Regrade, type RegradeChange, regradeRoutes } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { useApi } from '../../api';
import { Badge, Empty, Loaded, Pager, Table, Tabs, useAddressState, usePaging } from '../../design';
import { useFormat, useMessages } from '../../language';
import { useCourse } from '../../shell';
import { messages } from './messages';

const VIEWS = ['changed', 'raised', 'lowered', 'failed', 'all'] as const;

function ChangeTable({
  rows,
  neverLower,
}: {
  rows: RegradeChange[];
  neverLower: boolean;
}): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const mark = (points: number | null): string => (points === null ? '–' : format.number(points));
  const afterOf = (row: RegradeChange): number | null =>
    neverLower ? row.afterNeverLower : row.after;
  function difference(row: RegradeChange): ReactElement | string {
    const gain = (afterOf(row) ?? 0) - (row.before ?? 0);
    if (gain === 0) return '–';
    return (
      <Badge tone={gain > 0 ? 'good' : 'bad'}>
        {gain > 0 ? '+' : '−'}
        {format.number(Math.abs(gain))}
      </Badge>
    );
  }
  if (rows.length === 0) return <Empty title={t.noChanges} />;
  return (
    <Table
      caption={t.marks}
      rows={rows}
      rowKey={(_, i) => i}
      columns={[
        {
          header: t.student,
          cell: ({ student, failure }) => (
            <div className="lines">
              {student.name}
              {failure && <span className="field-error">{failure}</span>}
            </div>
          ),
        },
        {
          header: t.parts,
          optional: true,
          cell: ({ parts }) =>
            parts.map(({ id, before, after }) => (
              <span key={id} className="hint">
                {id}: {mark(before)} → {mark(after)}
              </span>
            )),
        },
        { header: t.before, numeric: true, cell: ({ before }) => mark(before) },
        {
          header: t.after,
          numeric: true,
          cell: (row) => (
            <>
              <strong>{mark(afterOf(row))}</strong>
              {afterOf(row) !== row.after && (
                <span className="hint">{t.spared(mark(row.after))}</span>
              )}
            </>
          ),
        },
        { header: t.change, numeric: true, cell: difference },
      ]}
    />
  );
}

export function Changes({
  regrade,
  neverLower,
}: {
  regrade: Regrade;
  neverLower: boolean;
}): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const paging = usePaging();
  const [asked, setShow] = useAddressState('show', 'changed');
  const show = VIEWS.find((view) => view === asked) ?? 'changed';
  // Applying takes in later submissions, so the preview's rows must not be shown again from memory.
  const changes = useApi(
    regradeRoutes.changes,
    { params: { course: course.slug, id: regrade.id }, query: { ...paging.query, show } },
    { staleTime: 0, gcTime: 0 },
  );
  const tabs = VIEWS.filter((id) => id !== 'failed' || regrade.failed > 0).map((id) => ({
    id,
    label: t.show[id],
  }));
  return (
    <Tabs label={t.marks} tabs={tabs} value={show} onChange={setShow}>
      <Loaded query={changes}>
        {({ items, total }) => (
          <>
            <ChangeTable rows={items} neverLower={neverLower} />
            <Pager paging={paging} total={total} />
          </>
        )}
      </Loaded>
    </Tabs>
  );
}
