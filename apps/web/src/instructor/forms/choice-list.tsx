import type { CSSProperties, ReactElement, ReactNode } from 'react';
import styles from './choice-list.module.css';

interface ChoiceListProps {
  label: string;
  rows: number;
  children: ReactNode;
}

/** Checkboxes in a box of fixed height, so that a dialog stands still during a search. */
export function ChoiceList({ label, rows, children }: ChoiceListProps): ReactElement {
  return (
    <div
      className={styles.list}
      style={{ '--rows': rows } as CSSProperties}
      role="group"
      aria-label={label}
      tabIndex={0}
    >
      {children}
    </div>
  );
}
