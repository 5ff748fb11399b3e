import type { PartStatistics, ProblemStatistics, SetInsight } from '@cotes/contracts';
import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { Badge, Card, Progress, Table } from '../../design';
import { useFormat, useMessages } from '../../language';
import { useLink } from '../filters';
import { Score } from '../score';
import { words } from '../words';
import styles from './dashboard.module.css';
import { Histogram } from './histogram';
import { messages } from './messages';
import type { Scope } from './scope';

interface Line {
  problem: ProblemStatistics;
  /** A problem of one part takes one line, with both. */
  part?: PartStatistics;
  isPart?: boolean;
}

function linesOf(problem: ProblemStatistics): Line[] {
  const { parts } = problem;
  if (parts.length < 2) return [{ problem, part: parts[0] }];
  return [{ problem }, ...parts.map((part) => ({ problem, part, isPart: true }))];
}

const figuresOf = ({ problem, part, isPart }: Line): PartStatistics | ProblemStatistics =>
  isPart ? part! : problem;

export function ItemStatistics({
  scope: { set, section },
  insight,
}: {
  scope: Scope;
  insight: SetInsight;
}): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const format = useFormat();
  const link = useLink();
  const figure = (value: number | null, decimals: number): string =>
    value === null ? '–' : format.fixed(value, decimals);
  function name({ problem, part, isPart }: Line): ReactElement {
    const to = link('submissions', {
      set,
      section,
      problem: problem.slug,
      part: isPart ? part?.id : null,
    });
    return (
      <>
        <Link to={to} className={isPart ? styles.part : undefined}>
          {isPart ? <code>{part?.id}</code> : problem.title}
        </Link>{' '}
        {insight.warnings.some(
          (each) => each.problem === problem.slug && each.part === part?.id,
        ) && (
          <Badge tone="warning" icon={TriangleAlert}>
            {t.suspect}
          </Badge>
        )}
      </>
    );
  }
  function difficulty({ part }: Line): ReactElement | null {
    if (typeof part?.difficulty !== 'number') return null;
    return (
      <div className={styles.meter}>
        <Progress label={t.difficulty} value={part.difficulty} tone="warning" />
        <span>{format.percent(part.difficulty)}</span>
      </div>
    );
  }
  return (
    <Card title={t.items}>
      <p className="hint">{t.itemsHint}</p>
      <div className={styles.items}>
        <Table
          caption={t.items}
          rows={insight.problems.flatMap(linesOf)}
          rowKey={(_, i) => i}
          columns={[
            { header: w.problem, cell: name },
            {
              header: t.marks,
              optional: true,
              cell: (line) => <Histogram bins={figuresOf(line).scores.bins} />,
            },
            {
              header: t.mean,
              numeric: true,
              cell: (line) => (
                <Score points={figuresOf(line).scores.mean} of={figuresOf(line).maxPoints} />
              ),
            },
            {
              header: t.solved,
              numeric: true,
              cell: (line) => (
                <Score points={figuresOf(line).solved} of={figuresOf(line).scores.count} />
              ),
            },
            {
              header: t.meanAttempts,
              numeric: true,
              cell: (line) => figure(figuresOf(line).meanAttempts, 1),
            },
            { header: t.difficulty, numeric: true, cell: difficulty },
            {
              header: t.discrimination,
              numeric: true,
              cell: ({ part }) => part && figure(part.discrimination, 2),
            },
          ]}
        />
      </div>
    </Card>
  );
}
