import type { MemberFields, RosterImport } from '@cotes/contracts';
import { type ReactElement, type ReactNode } from 'react';
import { Badge, Card, Facts, Notice, Pager, Table, usePaging } from '../../design';
import { useFormat, useMessages } from '../../language';
import { importMessages } from './import-messages';
import { messages } from './messages';
import { Person } from './person';

type Change = RosterImport['changes'][number];

/** Removals come first, since they matter most. */
const ACTIONS = ['remove', 'update', 'add'] as const;
const TONES = { add: 'good', update: 'info', remove: 'bad' } as const;
const FIELDS = ['name', 'role', 'section', 'studentNumber'] as const;

function Details({ action, before, after, existingAccount }: Change): ReactElement {
  const t = useMessages(importMessages);
  const words = useMessages(messages);
  const show = (member: MemberFields, field: (typeof FIELDS)[number]): string | null =>
    field === 'role' ? words.roles[member.role] : member[field];
  if (!before || !after) {
    const values = FIELDS.slice(1).flatMap((field) => show((after ?? before)!, field) ?? []);
    return (
      <>
        {values.join(' · ')} {action === 'add' && existingAccount && <Badge>{t.existing}</Badge>}
      </>
    );
  }
  return (
    <>
      {FIELDS.filter((field) => before[field] !== after[field]).map((field) => (
        <div key={field}>
          <span className="muted">{words[field]}:</span> {show(before, field) ?? t.empty} →{' '}
          <strong>{show(after, field) ?? t.empty}</strong>
        </div>
      ))}
    </>
  );
}

export function ImportPlan({
  plan,
  actions,
}: {
  plan: RosterImport;
  actions: ReactNode;
}): ReactElement {
  const t = useMessages(importMessages);
  const words = useMessages(messages);
  const format = useFormat();
  const paging = usePaging();
  const having = (action: Change['action']): Change[] =>
    plan.changes.filter((change) => change.action === action);
  const changes = ACTIONS.flatMap(having);
  const promotesStranger = having('add').some(
    ({ existingAccount, after }) => existingAccount && after?.role !== 'student',
  );
  return (
    <Card title={plan.applied ? t.done : t.plan} actions={actions}>
      <Facts
        large
        items={[
          ...ACTIONS.toReversed().map((action) => ({
            label: t.counts[action],
            value: format.number(having(action).length),
          })),
          { label: t.unchanged, value: format.number(plan.unchanged) },
        ]}
      />
      {plan.newSections.length > 0 && (
        <Facts items={[{ label: t.newSections, value: plan.newSections.join(', ') }]} />
      )}
      {plan.ignoredColumns.length > 0 && (
        <Notice>{t.ignored(plan.ignoredColumns.join(', '))}</Notice>
      )}
      {promotesStranger && <Notice tone="warning">{t.existingStaff}</Notice>}
      {changes.length === 0 ? (
        <p>{t.nothing}</p>
      ) : (
        <Table
          caption={t.plan}
          rows={changes.slice(paging.offset, paging.offset + paging.limit)}
          rowKey={(_, i) => i}
          columns={[
            {
              header: t.row,
              optional: true,
              cell: ({ row }) => <span className="muted">{row ?? '–'}</span>,
            },
            {
              header: t.action,
              cell: ({ action }) => <Badge tone={TONES[action]}>{t.actions[action]}</Badge>,
            },
            { header: words.name, cell: ({ before, after }) => <Person {...(after ?? before)!} /> },
            { header: t.details, cell: (change) => <Details {...change} /> },
          ]}
        />
      )}
      <Pager paging={paging} total={changes.length} />
    </Card>
  );
}
