import { type Regrade, regradeRoutes } from '@cotes/contracts';
import { type ReactElement, useEffect, useState } from 'react';
import { Link, useParams } from 'react-router';
import { refreshQueries, useAction, useApi } from '../../api';
import {
  Button,
  Card,
  Checkbox,
  Facts,
  Failure,
  Loaded,
  Notice,
  Page,
  Progress,
  Row,
  Stack,
} from '../../design';
import { useFormat, useMessages } from '../../language';
import { coursePath, useCourse } from '../../shell';
import { Changes } from './changes';
import { messages } from './messages';
import { isRunning, RegradeBadge } from './status';

function Decision({ regrade }: { regrade: Regrade }): ReactElement {
  const t = useMessages(messages);
  const params = { course: useCourse().slug, id: regrade.id };
  const [neverLower, setNeverLower] = useState(false);
  const [skipFailures, setSkipFailures] = useState(false);
  const options = { refresh: false, onSuccess: refreshQueries };
  const apply = useAction(regradeRoutes.apply, options);
  const discard = useAction(regradeRoutes.discard, options);
  return (
    <>
      <Card title={t.decide}>
        <p>{t.unchangedYet}</p>
        <Checkbox
          label={t.neverLower}
          hint={t.neverLowerHint}
          checked={neverLower}
          onChange={({ target }) => setNeverLower(target.checked)}
        />
        {regrade.failed > 0 && (
          <Checkbox
            label={t.skipFailures(regrade.failed)}
            hint={t.skipFailuresHint}
            checked={skipFailures}
            onChange={({ target }) => setSkipFailures(target.checked)}
          />
        )}
        <Failure error={apply.error ?? discard.error} />
        <Row>
          <Button
            variant="primary"
            busy={apply.isPending}
            disabled={regrade.failed > 0 && !skipFailures}
            onClick={() => apply.mutate({ params, body: { neverLower, skipFailures } })}
          >
            {t.apply}
          </Button>
          <Button busy={discard.isPending} onClick={() => discard.mutate({ params })}>
            {t.discard}
          </Button>
        </Row>
      </Card>
      <Changes regrade={regrade} neverLower={neverLower} />
    </>
  );
}

function Run({ regrade }: { regrade: Regrade }): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const { status, done, total, waitingFor, neverLower } = regrade;
  const worth = [...new Set([regrade.maxPointsBefore, regrade.maxPointsAfter])];
  const hasTotals = status === 'previewed' || status === 'applied';
  // Marks that other pages remember have changed.
  useEffect(() => {
    if (status === 'applied') void refreshQueries();
  }, [status]);
  return (
    <>
      <Card>
        <Facts
          large
          items={[
            { label: t.versions, value: `${regrade.fromVersion} → ${regrade.toVersion}` },
            { label: t.worth, value: worth.map((points) => format.number(points)).join(' → ') },
            hasTotals && { label: t.raised, value: format.number(regrade.raised) },
            hasTotals && { label: t.lowered, value: format.number(regrade.lowered) },
            hasTotals &&
              regrade.failed > 0 && { label: t.failed, value: format.number(regrade.failed) },
          ]}
        />
        {status !== 'discarded' && (
          <Stack gap="small">
            <Progress
              label={t.statuses[status]}
              value={hasTotals ? 1 : done / (total || 1)}
              tone={status === 'applied' ? 'good' : 'info'}
            />
            <span className="hint">{t.progress(done, total)}</span>
          </Stack>
        )}
        {waitingFor.length > 0 && (
          <Notice tone="warning">{t.waiting(waitingFor.join(', '))}</Notice>
        )}
      </Card>
      {status === 'previewed' && <Decision regrade={regrade} />}
      {status === 'discarded' && <Notice tone="neutral">{t.discarded}</Notice>}
      {status === 'applied' && (
        <>
          <Notice tone="good">
            {neverLower && t.appliedNeverLower} {t.applied}
          </Notice>
          <Changes regrade={regrade} neverLower={neverLower} />
        </>
      )}
    </>
  );
}

export function RegradePage(): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const course = useCourse();
  const query = useApi(
    regradeRoutes.read,
    { params: { course: course.slug, id: useParams().id! } },
    { staleTime: 0, refetchInterval: ({ state: { data } }) => data && isRunning(data) && 700 },
  );
  const { data } = query;
  const lead = data && (
    <Row>
      <span role="status">
        <RegradeBadge status={data.status} />
      </span>
      <span>
        {t.set}: <Link to={coursePath(course, 'builder', data.set)}>{data.set}</Link>
      </span>
      <span>
        {data.starter.name}, {format.dateTime(data.createdAt, course.timeZone)}
      </span>
    </Row>
  );
  const crumbs = [
    { label: t.builder, to: coursePath(course, 'builder') },
    { label: t.regrades, to: coursePath(course, 'regrades') },
  ];
  return (
    <Page title={data ? t.title(data.problem) : t.regrades} lead={lead} crumbs={crumbs}>
      <Loaded query={query}>{(regrade) => <Run key={regrade.id} regrade={regrade} />}</Loaded>
    </Page>
  );
}
