import type { SetSummary } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { Badge, type Tone } from '../../design';
import { useFormat, useMessages } from '../../language';
import { useCourse } from '../../shell';
import { useNow } from '../../state';
import { messages } from './messages';

const DAY = 86_400_000;
const TONES: Record<SetSummary['state'], Tone> = {
  draft: 'neutral',
  upcoming: 'neutral',
  open: 'info',
  late: 'warning',
  closed: 'neutral',
};

/** A time in the course's zone, and how far off it is. */
export function Moment({ at }: { at: string }): ReactElement {
  const format = useFormat();
  const { timeZone } = useCourse();
  const now = useNow();
  const left = Date.parse(at) - now;
  return (
    <time dateTime={at}>
      {format.dateTime(at, timeZone)}{' '}
      {left > 0 &&
        (left < DAY ? (
          <Badge tone="warning">{format.relative(at, now)}</Badge>
        ) : (
          <span className="muted nowrap">({format.relative(at, now)})</span>
        ))}
    </time>
  );
}

export function Mark({
  points,
  maxPoints,
}: {
  points: number | null;
  maxPoints: number;
}): ReactElement {
  const format = useFormat();
  return (
    <span className="nowrap">
      {points === null ? '–' : format.number(points)}{' '}
      <span className="muted">/ {format.number(maxPoints)}</span>
    </span>
  );
}

export function SetBadges({ set }: { set: SetSummary }): ReactElement {
  const t = useMessages(messages);
  return (
    <>
      {set.state !== 'open' && <Badge tone={TONES[set.state]}>{t.states[set.state]}</Badge>}
      {set.extended && <Badge tone="info">{t.extended}</Badge>}
    </>
  );
}

/** The date that matters now. */
export function NextDate({
  set: { state, opensAt, dueAt, closesAt },
}: {
  set: SetSummary;
}): ReactElement {
  const t = useMessages(messages);
  const dates = [
    [t.opens, state === 'upcoming' && opensAt],
    [t.closed, state === 'closed' && (closesAt ?? dueAt)],
    [t.closes, (state === 'late' || !dueAt) && closesAt],
    [t.due, dueAt],
  ] as const;
  const [label, at] = dates.find(([, date]) => date) ?? [];
  return at ? (
    <span>
      {label} <Moment at={at} />
    </span>
  ) : (
    <span>{t.noDeadline}</span>
  );
}
