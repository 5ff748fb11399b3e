import { linkRoutes, roleSchema, type RosterMember, rosterRoutes } from '@cotes/contracts';
import { Pencil, Users, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { call, useApi } from '../../api';
import {
  Button,
  Empty,
  Loaded,
  Pager,
  Row,
  SearchField,
  SelectField,
  Table,
  useAddressState,
  usePaging,
} from '../../design';
import { useMessages } from '../../language';
import { useCourse } from '../../shell';
import { optionsOf } from '../sets/policies';
import { AccountLinkButton } from './account-link-button';
import { MemberDialog, RemoveMemberDialog } from './member-dialogs';
import { messages } from './messages';
import { JoinedBadge, Person } from './person';
import { SectionField } from './section-field';

function Members({ members }: { members: RosterMember[] }): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const [open, setOpen] = useState<{ Dialog: typeof RemoveMemberDialog; member: RosterMember }>();
  const actions = (member: RosterMember): ReactElement => (
    <>
      <AccountLinkButton
        person={member}
        make={() =>
          call(linkRoutes.forMember, { params: { course: course.slug, user: member.id } })
        }
      />
      <Button
        small
        variant="quiet"
        icon={Pencil}
        aria-label={t.edit(member.name)}
        onClick={() => setOpen({ Dialog: MemberDialog, member })}
      />
      <Button
        small
        variant="quiet"
        icon={X}
        aria-label={t.remove(member.name)}
        onClick={() => setOpen({ Dialog: RemoveMemberDialog, member })}
      />
    </>
  );
  if (members.length === 0)
    return (
      <Empty icon={Users} title={t.none}>
        {t.noneHint}
      </Empty>
    );
  return (
    <>
      <Table
        caption={t.people}
        rows={members}
        rowKey={({ id }) => id}
        columns={[
          { header: t.name, cell: (member) => <Person {...member} /> },
          {
            header: t.studentNumber,
            optional: true,
            cell: (member) => member.studentNumber ?? '–',
          },
          { header: t.section, optional: true, cell: (member) => member.section ?? '–' },
          { header: t.role, optional: true, cell: (member) => t.roles[member.role] },
          {
            header: t.account,
            optional: true,
            cell: ({ joined }) => <JoinedBadge joined={joined} />,
          },
          course.role === 'instructor' && {
            header: <span className="visually-hidden">{t.actions}</span>,
            numeric: true,
            cell: actions,
          },
        ]}
      />
      {open && <open.Dialog member={open.member} onClose={() => setOpen(undefined)} />}
    </>
  );
}

export function People(): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const paging = usePaging();
  const [search, setSearch] = useAddressState('search');
  const [role, setRole] = useAddressState('role');
  const [section, setSection] = useAddressState('section');
  const [joined, setJoined] = useAddressState<'' | 'true' | 'false'>('joined');
  const roster = useApi(rosterRoutes.list, {
    params: { course: course.slug },
    query: {
      ...paging.query,
      search,
      role: roleSchema.safeParse(role).data,
      section: section || undefined,
      joined: joined || undefined,
    },
  });
  return (
    <>
      <Row justify="between">
        <Row>
          <SearchField label={t.search} value={search} onChange={setSearch} />
          <SelectField
            hideLabel
            label={t.role}
            options={optionsOf({ '': t.allRoles, ...t.roles })}
            value={role}
            onChange={({ target }) => setRole(target.value)}
          />
          <SectionField value={section} onChange={setSection} />
          <SelectField
            hideLabel
            label={t.account}
            options={optionsOf({ '': t.eitherWay, true: t.joined, false: t.notJoined })}
            value={joined}
            onChange={({ target }) => setJoined(target.value as typeof joined)}
          />
        </Row>
        <span className="muted" role="status">
          {roster.data && t.count(roster.data.total)}
        </span>
      </Row>
      <Loaded query={roster}>
        {({ items, total }) => (
          <>
            <Members members={items} />
            <Pager paging={paging} total={total} />
          </>
        )}
      </Loaded>
    </>
  );
}
