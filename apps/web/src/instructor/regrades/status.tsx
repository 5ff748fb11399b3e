import type { Regrade } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { Badge } from '../../design';
import { useMessages } from '../../language';
import { messages } from './messages';

const TONES = {
  previewing: 'info',
  previewed: 'warning',
  applying: 'info',
  applied: 'good',
  discarded: 'neutral',
} as const;

export const isRunning = ({ status }: Regrade): boolean =>
  status === 'previewing' || status === 'applying';

export function RegradeBadge({ status }: Pick<Regrade, 'status'>): ReactElement {
  return <Badge tone={TONES[status]}>{useMessages(messages).statuses[status]}</Badge>;
}
