import type { ReactElement, ReactNode } from 'react';
import { Card, Page } from '../design';
import styles from './entrance.module.css';

/** Runge's function, and the polynomial through the dots. */
function Ornament(): ReactElement {
  const runge = (x: number): number => 1 / (1 + 25 * x * x);
  const grid = (steps: number): number[] =>
    Array.from({ length: steps + 1 }, (_, i) => (2 * i) / steps - 1);
  const nodes = grid(6);
  const lagrange = (x: number): number =>
    nodes.reduce(
      (sum, a) =>
        sum + nodes.reduce((term, b) => (a === b ? term : (term * (x - b)) / (a - b)), runge(a)),
      0,
    );
  const curve = (f: (x: number) => number): string =>
    grid(160)
      .map((x) => `${170 * x},${-70 * f(x)}`)
      .join(' ');
  return (
    <svg className={styles.ornament} viewBox="-180 -78 360 96" aria-hidden>
      <polyline points={curve(runge)} strokeDasharray="2 4" />
      <polyline points={curve(lagrange)} />
      {nodes.map((x) => (
        <circle key={x} cx={170 * x} cy={-70 * runge(x)} r={3} />
      ))}
    </svg>
  );
}

/** The frame of the pages that come before signing in. */
export function Entrance({
  title,
  lead,
  children,
}: {
  title: string;
  lead?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <div className={styles.entrance}>
      <Ornament />
      <Page title={title} lead={lead}>
        <Card>{children}</Card>
      </Page>
    </div>
  );
}
