import { insightRoutes } from '@cotes/contracts';
import { CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useApi } from '../../api';
import { Card, Empty, Progress, Tabs, useAddressState, usePaging } from '../../design';
import { useFormat, useMessages } from '../../language';
import { Markdown } from '../../maths';
import { useLink } from '../filters';
import { words } from '../words';
import styles from './dashboard.module.css';
import { messages } from './messages';
import { LIVE, type Scope } from './scope';
import { ShortList } from './short-list';

const PAGE = 4;

interface MistakesProps {
  scope: Scope;
  /** How many have worked on the set. */
  students: number;
}

function Tally({ count, of }: { count: number; of: number }): ReactElement {
  const label = useMessages(words).studentCount(count);
  return (
    <div className={styles.tally} title={label}>
      <span aria-hidden>{useFormat().number(count)}</span>
      <Progress label={label} value={count} max={of} tone="bad" />
    </div>
  );
}

function Diagnosed({ scope: { course, set, section }, students }: MistakesProps): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const link = useLink();
  const paging = usePaging(PAGE, 'mistakes-page');
  const sent = { params: { course, set }, query: { section, ...paging.query } };
  const query = useApi(insightRoutes.diagnoses, sent, LIVE);
  return (
    <ShortList
      query={query}
      paging={paging}
      empty={<Empty icon={CircleCheck} title={t.noDiagnoses} />}
    >
      {({ problem, part, code, ...found }) => (
        <>
          <Tally count={found.students} of={students} />
          <div>
            <Link to={link('submissions', { set, section, problem, part, diagnosis: code })}>
              {found.problemTitle} <code>{part}</code>
            </Link>
            <Markdown text={found.message} />
            <span className="hint">
              {w.studentCount(found.students)}, {t.unresolved(found.unresolved)} ·{' '}
              {w.submissionCount(found.submissions)}
            </span>
          </div>
        </>
      )}
    </ShortList>
  );
}

function Unexplained({ scope: { course, set, section }, students }: MistakesProps): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const link = useLink();
  const paging = usePaging(PAGE, 'mistakes-page');
  const sent = { params: { course, set }, query: { section, ...paging.query } };
  const query = useApi(insightRoutes.unexplained, sent, LIVE);
  return (
    <>
      <p className="hint">{t.unexplainedHint}</p>
      <ShortList
        query={query}
        paging={paging}
        empty={<Empty icon={CircleCheck} title={t.noUnexplained} />}
      >
        {({ problem, part, exampleId, ...found }) => (
          <>
            <Tally count={found.students} of={students} />
            <div>
              <Link to={link('submissions', { set, section, problem, part })}>
                {found.problemTitle} <code>{part}</code>
              </Link>
              <pre>{found.answer}</pre>
              <span className="hint">
                {w.studentCount(found.students)} · {w.submissionCount(found.submissions)}
                {exampleId && ' · '}
                {exampleId && (
                  <Link to={link(`submissions/${exampleId}`, { show: part })}>{t.example}</Link>
                )}
              </span>
            </div>
          </>
        )}
      </ShortList>
    </>
  );
}

export function Mistakes(props: MistakesProps): ReactElement {
  const t = useMessages(messages);
  const [tab, setTab] = useAddressState<'diagnosed' | 'unexplained'>('mistakes', 'diagnosed');
  return (
    <Card title={t.mistakes}>
      <Tabs
        label={t.mistakes}
        value={tab}
        onChange={setTab}
        tabs={[
          { id: 'diagnosed', label: t.diagnosed },
          { id: 'unexplained', label: t.unexplained },
        ]}
      >
        {tab === 'unexplained' ? <Unexplained {...props} /> : <Diagnosed {...props} />}
      </Tabs>
    </Card>
  );
}
