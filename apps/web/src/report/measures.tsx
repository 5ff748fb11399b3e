import type { Analysis } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { Facts } from '../design';
import { useFormat, useMessages } from '../language';
import { messages } from './messages';

export function Measures({ analysis }: { analysis: Analysis }): ReactElement | null {
  const t = useMessages(messages);
  const format = useFormat();
  const names = Object.keys(t.measures) as (keyof typeof t.measures)[];
  const items = names.flatMap((name) => {
    const value = analysis[name];
    // Every digit of a double is right, which the verdict has said already.
    const isPlain =
      name === 'correctDigits' ? Number(value) >= 16 : /Error$/.test(name) && value === 0;
    return value === undefined || isPlain
      ? []
      : { label: t.measures[name], value: format.scientific(value) };
  });
  const point = Object.entries(analysis.differsAt ?? {}).map(
    ([name, x]) => `${name} = ${format.number(x, 6)}`,
  );
  if (point.length > 0) items.push({ label: t.differsAt, value: point.join('; ') });
  return items.length > 0 ? <Facts items={items} /> : null;
}
