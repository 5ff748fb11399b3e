import type { ExtensionGrant, SetDetail } from '@cotes/contracts';
import { type ReactElement, useState } from 'react';
import { Checkbox, Row, Stack, TextField } from '../../design';
import { useFormat, useMessages } from '../../language';
import { useFieldErrors } from '../forms';
import { TimeField } from '../sets/time-field';
import { messages } from './messages';

export const GRANT_FIELDS = ['days', 'dueAt', 'closesAt', 'extraAttempts', 'reason'];

interface GrantFieldsProps {
  set: SetDetail;
  value: ExtensionGrant;
  onChange: (value: ExtensionGrant) => void;
  error: unknown;
}

export function GrantFields({ set, value, onChange, error }: GrantFieldsProps): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const errorIn = useFieldErrors(error);
  const [byDates, setByDates] = useState(!!(value.dueAt ?? value.closesAt));
  const dates = (['dueAt', 'closesAt'] as const).filter((field) => set.settings[field]);
  function switchTo(dated: boolean): void {
    setByDates(dated);
    onChange({ extraAttempts: value.extraAttempts, reason: value.reason });
  }
  return (
    <Stack>
      <fieldset>
        <legend>
          <h3>{t.moreTime}</h3>
        </legend>
        {dates.length === 0 ? (
          <p className="hint">{t.noDates}</p>
        ) : (
          <Row>
            <Checkbox
              type="radio"
              name="by"
              label={t.byDays}
              checked={!byDates}
              onChange={() => switchTo(false)}
            />
            <Checkbox
              type="radio"
              name="by"
              label={t.byDates}
              checked={byDates}
              onChange={() => switchTo(true)}
            />
          </Row>
        )}
      </fieldset>
      {!byDates && dates.length > 0 && (
        <TextField
          type="number"
          label={t.days}
          hint={t.daysHint}
          error={errorIn('days')}
          min={1}
          max={366}
          onChange={({ target }) => onChange({ ...value, days: target.valueAsNumber || undefined })}
        />
      )}
      {byDates &&
        dates.map((field) => (
          <TimeField
            key={field}
            label={t[field]}
            hint={t.forClass(format.dateTime(set.settings[field]!, set.timeZone))}
            error={errorIn(field)}
            value={value[field] ?? null}
            onChange={(time) => onChange({ ...value, [field]: time })}
          />
        ))}
      <TextField
        type="number"
        label={t.extraAttempts}
        hint={set.settings.attemptLimit === null && t.noLimit}
        error={errorIn('extraAttempts')}
        min={0}
        max={1000}
        defaultValue={value.extraAttempts || ''}
        onChange={({ target }) => onChange({ ...value, extraAttempts: target.valueAsNumber || 0 })}
      />
      <TextField
        label={t.reason}
        hint={t.reasonHint}
        error={errorIn('reason')}
        maxLength={500}
        defaultValue={value.reason}
        onChange={({ target }) => onChange({ ...value, reason: target.value.trim() })}
      />
    </Stack>
  );
}
