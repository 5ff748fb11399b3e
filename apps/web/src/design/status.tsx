import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

export type Tone = 'neutral' | 'info' | 'good' | 'warning' | 'bad';

interface Toned {
  tone?: Tone;
  icon?: LucideIcon;
  children: ReactNode;
}

export function Badge({ tone = 'neutral', icon: Icon, children }: Toned): ReactElement {
  return (
    <span className="badge" data-tone={tone}>
      {Icon && <Icon aria-hidden />}
      {children}
    </span>
  );
}

const ICONS = {
  neutral: Info,
  info: Info,
  good: CircleCheck,
  warning: TriangleAlert,
  bad: CircleAlert,
};

/** A message that screen readers announce. */
export function Notice({ tone = 'info', icon: Icon = ICONS[tone], children }: Toned): ReactElement {
  return (
    <div className="notice" data-tone={tone} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon aria-hidden />
      <div>{children}</div>
    </div>
  );
}

interface ProgressProps {
  label: string;
  value: number;
  max?: number;
  tone?: Tone;
}

export function Progress({ label, value, max = 1, tone = 'info' }: ProgressProps): ReactElement {
  return (
    <progress
      className="progress"
      data-tone={tone}
      aria-label={label}
      value={value}
      max={max || 1}
    />
  );
}
