import { setRoutes, setStateSchema, type SetSummary } from '@cotes/contracts';
import { History, Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { useAction, useApi } from '../../api';
import {
  Button,
  type Column,
  Empty,
  LinkButton,
  Loaded,
  Page,
  Pager,
  Row,
  SearchField,
  SelectField,
  Table,
  useAddressState,
  usePaging,
} from '../../design';
import { useFormat, useMessages } from '../../language';
import { coursePath, useCourse } from '../../shell';
import { ActionDialog, TitleAndSlug } from '../forms';
import { messages } from './messages';
import { optionsOf } from './policies';
import { StateBadge } from './state-badge';

function NewSetDialog({ onClose }: { onClose: () => void }): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const navigate = useNavigate();
  const create = useAction(setRoutes.create, {
    onSuccess: ({ slug }) => navigate(coursePath(course, 'builder', slug)),
  });
  return (
    <ActionDialog
      title={t.newSet}
      verb={t.create}
      action={create}
      fields={['title', 'slug']}
      onClose={onClose}
      onSubmit={(textOf) =>
        create.mutate({
          params: { course: course.slug },
          body: { title: textOf('title'), slug: textOf('slug') },
        })
      }
    >
      <TitleAndSlug error={create.error} />
    </ActionDialog>
  );
}

function Sets({ sets }: { sets: SetSummary[] }): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const course = useCourse();
  if (sets.length === 0) return <Empty title={t.none}>{t.noneHint}</Empty>;
  const dates = (['opensAt', 'dueAt', 'closesAt'] as const).map((field): Column<SetSummary> => ({
    header: t[field],
    optional: field !== 'dueAt',
    cell: (set) => (
      <span className="muted small">
        {set[field] ? format.dateTime(set[field], course.timeZone) : '–'}
      </span>
    ),
  }));
  return (
    <Table
      caption={t.builder}
      rows={sets}
      rowKey={({ slug }) => slug}
      columns={[
        {
          header: t.set,
          cell: ({ slug, title }) => <Link to={coursePath(course, 'builder', slug)}>{title}</Link>,
        },
        { header: t.state, cell: ({ state }) => <StateBadge state={state} /> },
        ...dates,
        { header: t.problems, numeric: true, optional: true, cell: (set) => set.problemCount },
        {
          header: t.points,
          numeric: true,
          optional: true,
          cell: (set) => format.number(set.maxPoints),
        },
      ]}
    />
  );
}

export function SetsPage(): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const paging = usePaging();
  const [search, setSearch] = useAddressState('search');
  const [state, setState] = useAddressState('state');
  const [isCreating, setCreating] = useState(false);
  const sets = useApi(setRoutes.list, {
    params: { course: course.slug },
    query: { ...paging.query, search, state: setStateSchema.safeParse(state).data },
  });
  const actions = course.role === 'instructor' && (
    <>
      <LinkButton icon={History} to={coursePath(course, 'regrades')}>
        {t.regrades}
      </LinkButton>
      <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
        {t.newSet}
      </Button>
    </>
  );
  return (
    <Page title={t.builder} lead={t.timesIn(course.timeZone)} actions={actions}>
      <Row>
        <SearchField label={t.search} value={search} onChange={setSearch} />
        <SelectField
          hideLabel
          label={t.state}
          options={optionsOf({ '': t.allStates, ...t.states })}
          value={state}
          onChange={({ target }) => setState(target.value)}
        />
      </Row>
      <Loaded query={sets}>
        {({ items, total }) => (
          <>
            <Sets sets={items} />
            <Pager paging={paging} total={total} />
          </>
        )}
      </Loaded>
      {isCreating && <NewSetDialog onClose={() => setCreating(false)} />}
    </Page>
  );
}
