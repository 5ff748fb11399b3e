import { type BankProblem, bankRoutes } from '@cotes/contracts';
import { Library, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useApi } from '../../api';
import {
  Badge,
  Checkbox,
  Empty,
  LinkButton,
  Loaded,
  Page,
  Pager,
  Row,
  SearchField,
  Stack,
  Table,
  useAddressState,
  usePaging,
} from '../../design';
import { useFormat, useMessages } from '../../language';
import { Markdown } from '../../maths';
import { coursePath, useCourse } from '../../shell';
import { useHasUnpublished } from '../authoring/unpublished';
import styles from './bank.module.css';
import { ChapterField } from './chapter-field';
import { messages } from './messages';

function Problems({ problems }: { problems: BankProblem[] }): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const course = useCourse();
  const hasUnpublished = useHasUnpublished();
  if (problems.length === 0) {
    return (
      <Empty icon={Library} title={t.none}>
        {t.noneHint}
      </Empty>
    );
  }
  return (
    <Table
      caption={t.bank}
      rows={problems}
      rowKey={({ slug }) => slug}
      columns={[
        {
          header: t.problem,
          cell: ({ slug, title }) => (
            <>
              <Link to={coursePath(course, 'bank', slug)}>
                <Markdown inline text={title} />
              </Link>{' '}
              {hasUnpublished(slug) && <Badge tone="warning">{t.unpublished}</Badge>}
              <span className="hint">{slug}</span>
            </>
          ),
        },
        {
          header: t.sets,
          optional: true,
          cell: ({ sets }) => (
            <span className="muted small">{sets.map(({ title }) => title).join(' · ') || '–'}</span>
          ),
        },
        { header: t.version, numeric: true, optional: true, cell: ({ version }) => version },
        { header: t.points, numeric: true, cell: ({ maxPoints }) => format.number(maxPoints) },
      ]}
    />
  );
}

export function BankPage(): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const hasUnpublished = useHasUnpublished();
  const paging = usePaging(25);
  const [search, setSearch] = useAddressState('search');
  const [chapter, setChapter] = useAddressState('chapter');
  const [archived, setArchived] = useAddressState<'true' | 'false'>('archived', 'false');
  const bank = useApi(bankRoutes.list, {
    params: { course: course.slug },
    query: { ...paging.query, search, chapter: chapter || undefined, archived },
  });
  const chapters = bank.data?.chapters ?? [];
  const entry = (id: string, title: string, problems?: number): ReactElement => (
    <button key={id} type="button" aria-pressed={id === chapter} onClick={() => setChapter(id)}>
      {title}
      <span className="muted">{problems}</span>
    </button>
  );
  return (
    <Page
      title={t.bank}
      actions={
        <LinkButton variant="primary" icon={Plus} to={coursePath(course, 'new-problem')}>
          {hasUnpublished() ? t.resume : t.newProblem}
        </LinkButton>
      }
    >
      <div className={styles.bank}>
        <div className={styles.chapters} role="group" aria-label={t.chapter}>
          {entry('', t.allChapters)}
          {chapters.map(({ id, title, problems }) => entry(id, title, problems))}
        </div>
        <Stack>
          <div className={styles.chapterField}>
            <ChapterField chapters={chapters} value={chapter} onChange={setChapter} />
          </div>
          <Row justify="between">
            <Row>
              <SearchField label={t.search} value={search} onChange={setSearch} />
              <Checkbox
                label={t.archived}
                checked={archived === 'true'}
                onChange={({ target }) => setArchived(`${target.checked}`)}
              />
            </Row>
            <span className="muted" role="status">
              {bank.data && t.count(bank.data.total)}
            </span>
          </Row>
          <Loaded query={bank}>
            {({ items, total }) => (
              <>
                <Problems problems={items} />
                <Pager paging={paging} total={total} />
              </>
            )}
          </Loaded>
        </Stack>
      </div>
    </Page>
  );
}
