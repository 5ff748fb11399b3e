import { type AuditEntry, reviewRoutes } from '@cotes/contracts';
import { History } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useApi } from '../../api';
import { Disclosure, Empty, Loaded, Page, Pager, Row, Stack, Table, usePaging } from '../../design';
import { useFormat, useMessages } from '../../language';
import { useCourse } from '../../shell';
import { Filter, FilterBar, FilterChip, useFilters, useLink } from '../filters';
import { words } from '../words';
import { actions } from './actions';
import styles from './audit.module.css';
import { messages } from './messages';

const SHOWN_AT_ONCE = 6;
const ABOUT_A_SUBMISSION = /^(mark|request|submission)\./;

/** JSON without its quotes and braces. */
function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join('; ');
  if (value === null) return '–';
  if (typeof value !== 'object') return typeof value === 'string' ? value : JSON.stringify(value);
  return `(${Object.entries(value)
    .map(([name, each]) => `${name}: ${textOf(each)}`)
    .join(', ')})`;
}

function Pairs({ pairs }: { pairs: [string, unknown][] }): ReactElement {
  return (
    <dl>
      {pairs.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt> <dd>{textOf(value)}</dd>
        </div>
      ))}
    </dl>
  );
}

function Details({ entry: { action, subject, details } }: { entry: AuditEntry }): ReactElement {
  const t = useMessages(messages);
  const link = useLink();
  const pairs = Object.entries(details).filter(([, value]) => textOf(value) !== '');
  const rest = pairs.slice(SHOWN_AT_ONCE);
  return (
    <div className={styles.details}>
      <Pairs pairs={pairs.slice(0, SHOWN_AT_ONCE)} />
      {rest.length > 0 && (
        <Disclosure title={t.more(rest.length)}>
          <Pairs pairs={rest} />
        </Disclosure>
      )}
      <Row>
        {ABOUT_A_SUBMISSION.test(action) && (
          <Link to={link(`submissions/${subject}`)}>{t.openSubmission}</Link>
        )}
        <Link to={link('audit', { subject })}>{t.sameSubject}</Link>
      </Row>
    </div>
  );
}

export function AuditPage(): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const format = useFormat();
  const actionNames = useMessages(actions);
  const link = useLink();
  const { slug: course, timeZone } = useCourse();
  const filters = useFilters<{ action?: string; actor?: string; subject?: string }>(
    'action',
    'actor',
    'subject',
  );
  const paging = usePaging(25);
  const trail = useApi(reviewRoutes.audit, {
    params: { course },
    query: { ...filters, ...paging.query },
  });
  const heading = ({ action, actor, createdAt }: AuditEntry): ReactElement => (
    <>
      <strong className="nowrap">{actionNames[action] ?? action}</strong>
      <span className="hint">
        {actor ? (
          <Link to={link('audit', { ...filters, actor: actor.id })}>{actor.name}</Link>
        ) : (
          t.nobody
        )}
      </span>
      <span className="hint nowrap">{format.dateTime(createdAt, timeZone)}</span>
    </>
  );
  return (
    <Page title={t.audit} lead={t.lead}>
      <Stack>
        <FilterBar>
          <Filter
            name="action"
            label={t.action}
            all={t.allActions}
            options={Object.entries(t.families)}
          />
          <FilterChip
            name="actor"
            label={
              trail.data?.items.find(({ actor }) => actor?.id === filters.actor)?.actor?.name ??
              t.onePerson
            }
          />
          <FilterChip name="subject" label={t.oneSubject} />
        </FilterBar>
        <Loaded query={trail}>
          {({ items, total }) => (
            <>
              {total === 0 ? (
                <Empty
                  icon={History}
                  title={Object.keys(filters).length > 0 ? w.noMatch : t.none}
                />
              ) : (
                <Table
                  caption={t.audit}
                  rows={items}
                  rowKey={({ id }) => id}
                  columns={[
                    { header: t.action, cell: heading },
                    { header: t.details, cell: (entry) => <Details entry={entry} /> },
                  ]}
                />
              )}
              <Pager paging={paging} total={total} />
            </>
          )}
        </Loaded>
      </Stack>
    </Page>
  );
}
