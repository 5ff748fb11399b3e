import { linkRoutes } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { call, useApi } from '../../api';
import {
  Badge,
  Empty,
  Loaded,
  Page,
  Pager,
  Row,
  SearchField,
  Table,
  useAddressState,
  usePaging,
} from '../../design';
import { useMessages } from '../../language';
import { AccountLinkButton } from './account-link-button';
import { messages } from './messages';
import { JoinedBadge, Person } from './person';

export function AccountsPage(): ReactElement {
  const t = useMessages(messages);
  const paging = usePaging();
  const [search, setSearch] = useAddressState('search');
  const users = useApi(linkRoutes.users, { query: { ...paging.query, search } });
  return (
    <Page
      title={t.accounts}
      lead={t.accountsLead}
      width="narrow"
      crumbs={[{ label: t.courses, to: '/courses' }]}
    >
      <Row>
        <SearchField label={t.searchAccounts} value={search} onChange={setSearch} />
      </Row>
      <Loaded query={users}>
        {({ items, total }) =>
          total === 0 ? (
            <Empty title={t.none} />
          ) : (
            <>
              <Table
                caption={t.accounts}
                rows={items}
                rowKey={({ id }) => id}
                columns={[
                  { header: t.name, cell: (user) => <Person {...user} /> },
                  {
                    header: t.account,
                    cell: ({ joined, isAdmin }) => (
                      <Row gap="small">
                        <JoinedBadge joined={joined} />
                        {isAdmin && <Badge tone="info">{t.admin}</Badge>}
                      </Row>
                    ),
                  },
                  {
                    header: t.link,
                    numeric: true,
                    cell: (user) => (
                      <AccountLinkButton
                        person={user}
                        make={() => call(linkRoutes.forUser, { params: { id: user.id } })}
                      />
                    ),
                  },
                ]}
              />
              <Pager paging={paging} total={total} />
            </>
          )
        }
      </Loaded>
    </Page>
  );
}
