import type { ReactElement } from 'react';
import { SelectField, Stack, TextField } from '../../design';
import { useMessages } from '../../language';
import { useCourse } from '../../shell';
import { messages } from './messages';
import { wallTimeOf } from './wall-time';

interface TimeFieldProps {
  label: string;
  hint?: string;
  error?: string;
  value: string | null;
  onChange: (value: string | null) => void;
}

/** A time on the course's clock, wherever the browser is. */
export function TimeField({ value, onChange, ...labels }: TimeFieldProps): ReactElement {
  const t = useMessages(messages);
  const { clock, offsets, offset } = wallTimeOf(value, useCourse().timeZone);
  return (
    <Stack gap="small">
      <TextField
        {...labels}
        type="datetime-local"
        min="1970-01-01T00:00"
        max="8999-12-31T23:59"
        step={/T.*:.*:/.test(clock) ? 1 : 60}
        value={clock}
        onChange={({ target }) => onChange(target.value || null)}
      />
      {offsets.length > 0 && (
        <SelectField
          required
          label={t.twice}
          value={offset}
          onChange={({ target }) => onChange(clock + target.value)}
          options={offsets.map((each, i) => ({ value: each, label: t.occurrence(i, each) }))}
        >
          <option value="">{t.choose}</option>
        </SelectField>
      )}
    </Stack>
  );
}
