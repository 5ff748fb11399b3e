import { insightRoutes } from '@cotes/contracts';
import { CircleCheck, Mail } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useApi } from '../../api';
import { Card, Empty, LinkButton, usePaging } from '../../design';
import { useFormat, useMessages } from '../../language';
import { Markdown } from '../../maths';
import { useLink } from '../filters';
import { Score } from '../score';
import { words } from '../words';
import { messages } from './messages';
import { LIVE, type Scope } from './scope';
import { ShortList } from './short-list';

export function StuckStudents({ scope: { course, ...place } }: { scope: Scope }): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const format = useFormat();
  const link = useLink();
  const paging = usePaging(5, 'stuck-page');
  const sent = { params: { course }, query: { ...place, ...paging.query } };
  const query = useApi(insightRoutes.stuck, sent, LIVE);
  const empty = (
    <Empty icon={CircleCheck} title={t.nobodyStuck}>
      {t.stuckHint}
    </Empty>
  );
  return (
    <Card title={t.help}>
      <ShortList query={query} paging={paging} empty={empty}>
        {({ student, attemptsLeft, diagnosis, ...stuck }) => (
          <>
            <div>
              <Link to={link(`submissions/${stuck.submissionId}`)}>{student.name}</Link>{' '}
              <span className="muted">· {stuck.problemTitle}</span>
              {diagnosis && <Markdown text={diagnosis.message} />}
              <span className="hint">
                <Score points={stuck.points} of={stuck.maxPoints} /> ·{' '}
                {w.attemptCount(stuck.attempts)}
                {attemptsLeft !== null && `, ${t.attemptsLeft(attemptsLeft)}`} ·{' '}
                {format.relative(stuck.lastSubmittedAt)}
              </span>
            </div>
            <LinkButton
              small
              variant="quiet"
              icon={Mail}
              aria-label={t.write(student.name)}
              to={`mailto:${student.email.split('@').map(encodeURIComponent).join('@')}?subject=${encodeURIComponent(stuck.problemTitle)}`}
            />
          </>
        )}
      </ShortList>
    </Card>
  );
}
