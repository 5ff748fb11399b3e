import type { ReactElement } from 'react';
import { SelectField } from '../../design';
import { useMessages } from '../../language';
import { messages } from './messages';

export function TimeZoneField({ initial, hint }: { initial: string; hint: string }): ReactElement {
  const t = useMessages(messages);
  // Browsers list only one of a zone's names, which may not be the stored one.
  const zones = [...new Set([initial, 'UTC', ...Intl.supportedValuesOf('timeZone')])].sort();
  return (
    <SelectField
      name="timeZone"
      label={t.timeZone}
      hint={hint}
      defaultValue={initial}
      options={zones.map((value) => ({ value, label: value.replaceAll('_', ' ') }))}
    />
  );
}
