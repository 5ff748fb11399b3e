import { Minus, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, Card, Grid, Row, Stack, TextField } from '../../design';
import { useMessages } from '../../language';
import { useCourse } from '../../shell';
import type { CardProps } from './edits';
import { messages } from './messages';
import styles from './sets.module.css';
import { TimeField } from './time-field';

const HINTS = { opensAt: 'opensHint', dueAt: 'dueHint', closesAt: 'closesHint' } as const;
export const DATE_FIELDS = ['opensAt', 'dueAt', 'closesAt'] as const;

function LateCredits({ settings: { lateCredits, dueAt }, edit }: CardProps): ReactElement {
  const t = useMessages(messages);
  const days = lateCredits.length;
  const suggested = Math.max((lateCredits.at(-1) ?? 100) - 20, 0);
  return (
    <Stack gap="small">
      <h3>{t.lateWork}</h3>
      <p className="hint">
        {days ? t.penaltyHint : t.noPenalty} {days > 0 && !dueAt && t.needsDue}
      </p>
      <Row align="end">
        {lateCredits.map((credit, i) => (
          <div key={i} className={styles.credit}>
            <TextField
              required
              type="number"
              label={t.day(i + 1, i === days - 1)}
              min={0}
              max={100}
              value={Number.isNaN(credit) ? '' : credit}
              onChange={({ target }) =>
                edit({ lateCredits: lateCredits.with(i, target.valueAsNumber) })
              }
            />
          </div>
        ))}
        <Button
          icon={Plus}
          disabled={days >= 100}
          onClick={() => edit({ lateCredits: [...lateCredits, suggested] })}
        >
          {t.addDay}
        </Button>
        {days > 0 && (
          <Button
            variant="quiet"
            icon={Minus}
            onClick={() => edit({ lateCredits: lateCredits.slice(0, -1) })}
          >
            {t.removeDay}
          </Button>
        )}
      </Row>
    </Stack>
  );
}

export function DatesCard(props: CardProps): ReactElement {
  const t = useMessages(messages);
  const { timeZone } = useCourse();
  return (
    <Card title={t.dates} actions={<span className="hint">{t.timesIn(timeZone)}</span>}>
      <Grid min={15}>
        {DATE_FIELDS.map((field) => (
          <TimeField
            key={field}
            label={t[field]}
            hint={t[HINTS[field]]}
            error={props.errorIn(field)}
            value={props.settings[field]}
            onChange={(time) => props.edit({ [field]: time })}
          />
        ))}
      </Grid>
      <LateCredits {...props} />
    </Card>
  );
}
