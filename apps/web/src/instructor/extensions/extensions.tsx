import { type Extension, extensionRoutes, type SetDetail } from '@cotes/contracts';
import { CalendarPlus, Pencil, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useApi } from '../../api';
import {
  Button,
  Empty,
  Loaded,
  Notice,
  Pager,
  Row,
  SearchField,
  Table,
  useAddressState,
  usePaging,
} from '../../design';
import { useFormat, useMessages } from '../../language';
import { useCourse } from '../../shell';
import { Person } from '../roster/person';
import { SectionField } from '../roster/section-field';
import { EditDialog, GrantDialog, RevokeDialog } from './dialogs';
import { messages } from './messages';

function ExtensionTable({ set, rows }: { set: SetDetail; rows: Extension[] }): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const course = useCourse();
  const [open, setOpen] = useState<{ Dialog: typeof EditDialog; extension: Extension }>();
  const time = (instant: string | null): string =>
    instant ? format.dateTime(instant, set.timeZone) : '–';
  const actions = (extension: Extension): ReactElement => (
    <>
      <Button
        small
        variant="quiet"
        icon={Pencil}
        aria-label={t.edit(extension.user.name)}
        onClick={() => setOpen({ Dialog: EditDialog, extension })}
      />
      <Button
        small
        variant="quiet"
        icon={X}
        aria-label={t.revoke(extension.user.name)}
        onClick={() => setOpen({ Dialog: RevokeDialog, extension })}
      />
    </>
  );
  if (rows.length === 0)
    return (
      <Empty icon={CalendarPlus} title={t.none}>
        {t.noneHint}
      </Empty>
    );
  return (
    <>
      <Table
        caption={t.extensions}
        rows={rows}
        rowKey={({ user }) => user.id}
        columns={[
          { header: t.student, cell: ({ user }) => <Person {...user} /> },
          { header: t.dueAt, cell: ({ dueAt }) => time(dueAt) },
          { header: t.closesAt, optional: true, cell: ({ closesAt }) => time(closesAt) },
          {
            header: t.extraAttempts,
            numeric: true,
            optional: true,
            cell: (row) => row.extraAttempts || '–',
          },
          {
            header: t.reason,
            optional: true,
            cell: ({ reason }) => <span className="lines">{reason}</span>,
          },
          course.role === 'instructor' && {
            header: <span className="visually-hidden">{t.actions}</span>,
            numeric: true,
            cell: actions,
          },
        ]}
      />
      {open && (
        <open.Dialog set={set} extension={open.extension} onClose={() => setOpen(undefined)} />
      )}
    </>
  );
}

export function Extensions({ set }: { set: SetDetail }): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const paging = usePaging();
  const [search, setSearch] = useAddressState('search');
  const [section, setSection] = useAddressState('section');
  const [isGranting, setGranting] = useState(false);
  const [granted, setGranted] = useState<number>();
  const extensions = useApi(extensionRoutes.list, {
    params: { course: course.slug, set: set.slug },
    query: { ...paging.query, search, section: section || undefined },
  });
  function finish(count?: number): void {
    setGranted(count);
    setGranting(false);
  }
  return (
    <>
      <Row justify="between">
        <Row>
          <SearchField label={t.search} value={search} onChange={setSearch} />
          <SectionField value={section} onChange={setSection} />
        </Row>
        {course.role === 'instructor' && (
          <Button variant="primary" icon={CalendarPlus} onClick={() => setGranting(true)}>
            {t.grant}
          </Button>
        )}
      </Row>
      {granted !== undefined && <Notice tone="good">{t.granted(granted)}</Notice>}
      <Loaded query={extensions}>
        {({ items, total }) => (
          <>
            <ExtensionTable set={set} rows={items} />
            <Pager paging={paging} total={total} />
          </>
        )}
      </Loaded>
      {isGranting && <GrantDialog set={set} onGranted={finish} onClose={() => finish()} />}
    </>
  );
}
