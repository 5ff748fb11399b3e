import type { ReactElement } from 'react';
import { useFormat } from '../language';

export function Score({ points, of }: { points: number | null; of: number }): ReactElement {
  const format = useFormat();
  return (
    <span className="nowrap">
      {points === null ? '–' : format.number(points)}
      <span className="muted"> / {format.number(of)}</span>
    </span>
  );
}
