import type { BankProblem, SetDetail } from '@cotes/contracts';
import { ArrowDown, ArrowUp, Plus, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Link } from 'react-router';
import { Badge, Button, Card, Empty, Table } from '../../design';
import { useFormat, useMessages } from '../../language';
import { Markdown } from '../../maths';
import { coursePath, useCourse } from '../../shell';
import { StartRegrade } from '../regrades/start-regrade';
import type { CardProps } from './edits';
import { messages } from './messages';
import { ProblemPicker } from './problem-picker';
import styles from './sets.module.css';

/** One that is added but not yet saved has no `newestVersion`. */
type Held = Pick<
  SetDetail['problems'][number],
  'slug' | 'title' | 'version' | 'newestVersion' | 'maxPoints'
>;

export function ProblemsCard({
  set,
  settings,
  edit,
}: CardProps & { set: SetDetail }): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const course = useCourse();
  const [isPicking, setPicking] = useState(false);
  const [added, setAdded] = useState<Held[]>([]);
  const slugs = settings.problems;
  const known = new Map([...added, ...set.problems].map((problem) => [problem.slug, problem]));
  const rows = slugs.map(
    (slug): Held => known.get(slug) ?? { slug, title: slug, version: 1, maxPoints: 0 },
  );
  const isInstructor = course.role === 'instructor';

  function add(problems: BankProblem[]): void {
    setAdded([...added, ...problems]);
    edit({ problems: [...slugs, ...problems.map(({ slug }) => slug)] });
    setPicking(false);
  }
  function name({ slug, title, version, newestVersion = version }: Held): ReactElement {
    return (
      <>
        <Link to={coursePath(course, 'bank', slug)}>
          <Markdown inline text={title} />
        </Link>{' '}
        {newestVersion > version && <Badge tone="info">{t.newer(newestVersion)}</Badge>}
        <span className="hint">
          {slug} · {t.version(version)}
        </span>
      </>
    );
  }
  function moves({ slug, title, version, newestVersion }: Held, i: number): ReactElement {
    const others = slugs.toSpliced(i, 1);
    const moveTo = (place: number): void => edit({ problems: others.toSpliced(place, 0, slug) });
    const look = { small: true, variant: 'quiet' } as const;
    return (
      <div className={styles.moves}>
        {newestVersion && (
          <StartRegrade set={set.slug} problem={slug} version={version} newest={newestVersion} />
        )}
        <Button
          {...look}
          icon={ArrowUp}
          aria-label={t.up(title)}
          disabled={i === 0}
          onClick={() => moveTo(i - 1)}
        />
        <Button
          {...look}
          icon={ArrowDown}
          aria-label={t.down(title)}
          disabled={i === others.length}
          onClick={() => moveTo(i + 1)}
        />
        <Button
          {...look}
          icon={X}
          aria-label={t.takeOut(title)}
          onClick={() => edit({ problems: others })}
        />
      </div>
    );
  }
  return (
    <Card
      title={t.problems}
      actions={
        isInstructor && (
          <Button icon={Plus} onClick={() => setPicking(true)}>
            {t.addProblems}
          </Button>
        )
      }
    >
      {rows.length === 0 ? (
        <Empty title={t.noProblems}>{t.noProblemsHint}</Empty>
      ) : (
        <Table
          caption={t.problems}
          rows={rows}
          rowKey={({ slug }) => slug}
          columns={[
            { header: '#', optional: true, cell: (_, i) => <span className="muted">{i + 1}</span> },
            { header: t.problem, cell: name },
            {
              header: t.points,
              numeric: true,
              optional: true,
              cell: (row) => format.number(row.maxPoints),
            },
            isInstructor && {
              header: <span className="visually-hidden">{t.actions}</span>,
              cell: moves,
            },
          ]}
        />
      )}
      {isPicking && <ProblemPicker held={slugs} onAdd={add} onClose={() => setPicking(false)} />}
    </Card>
  );
}
