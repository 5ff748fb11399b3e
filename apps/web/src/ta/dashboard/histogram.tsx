import type { ReactElement } from 'react';
import { useMessages } from '../../language';
import { words } from '../words';
import styles from './dashboard.module.css';
import { messages } from './messages';

/** Students in each tenth of the points. A page has dozens, so they are plain boxes, not plots. */
export function Histogram({ bins, large }: { bins: number[]; large?: boolean }): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const tallest = Math.max(1, ...bins);
  const labels = bins.map((count, i) => t.bin(10 * i, w.studentCount(count)));
  return (
    <div
      className={styles.histogram}
      data-large={large || undefined}
      role="img"
      aria-label={labels.filter((_, i) => bins[i] > 0).join('; ') || w.studentCount(0)}
    >
      {bins.map((count, i) => (
        <span
          key={i}
          title={labels[i]}
          data-count={count || undefined}
          style={{ height: `${(100 * count) / tallest}%` }}
        />
      ))}
    </div>
  );
}
