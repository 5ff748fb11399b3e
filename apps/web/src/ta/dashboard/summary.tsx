import { reviewRoutes, type SetInsight } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useApi } from '../../api';
import { Card, Facts, Notice, Row } from '../../design';
import { useFormat, useMessages } from '../../language';
import { useLink } from '../filters';
import { Score } from '../score';
import { words } from '../words';
import styles from './dashboard.module.css';
import { Histogram } from './histogram';
import { messages } from './messages';
import { LIVE, type Scope } from './scope';

interface SummaryProps {
  scope: Scope;
  insight: SetInsight;
}

export function Summary({ scope: { course, ...place }, insight }: SummaryProps): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const format = useFormat();
  const link = useLink();
  const queue = useApi(
    reviewRoutes.queue,
    { params: { course }, query: { ...place, limit: 1 } },
    LIVE,
  );
  const { count, mean, median, deviation, bins } = insight.scores;
  const figure = (value: number | null): string => (value === null ? '–' : format.number(value, 1));
  return (
    <Card>
      <div className={styles.summary}>
        <Facts
          large
          items={[
            { label: t.marked, value: <Score points={count} of={insight.students} /> },
            {
              label: t.mean,
              value: <Score points={mean && Math.round(10 * mean) / 10} of={insight.maxPoints} />,
            },
            { label: t.median, value: figure(median) },
            { label: t.deviation, value: figure(deviation) },
            {
              label: w.submissions,
              value: (
                <Link to={link('submissions', place)}>{format.number(insight.submissions)}</Link>
              ),
            },
            queue.data && {
              label: t.toReview,
              value: <Link to={link('review', place)}>{format.number(queue.data.total)}</Link>,
            },
          ]}
        />
        <figure>
          <Histogram large bins={bins} />
          <figcaption>
            <span>{format.percent(0)}</span>
            {t.totals}
            <span>{format.percent(1)}</span>
          </figcaption>
        </figure>
      </div>
    </Card>
  );
}

export function KeyWarnings({ scope: { set, section }, insight }: SummaryProps): ReactElement[] {
  const t = useMessages(messages);
  const link = useLink();
  return insight.warnings.map(({ problem, part, message }) => (
    <Notice key={`${problem}/${part}`} tone="warning">
      <Row justify="between">
        <span>
          <strong>
            {t.checkKey} {insight.problems.find(({ slug }) => slug === problem)?.title}
          </strong>{' '}
          <code>{part}</code>
          <br />
          {message}
        </span>
        <Row>
          <Link to={link('submissions', { set, section, problem, part })}>{t.seeAnswers}</Link>
          <Link to={link(`bank/${problem}`)}>{t.openProblem}</Link>
        </Row>
      </Row>
    </Notice>
  ));
}
