import type { SetSummary } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { Badge } from '../../design';
import { useMessages } from '../../language';
import { messages } from './messages';

const TONES = {
  draft: 'neutral',
  upcoming: 'info',
  open: 'good',
  late: 'warning',
  closed: 'neutral',
} as const;

export function StateBadge({ state }: Pick<SetSummary, 'state'>): ReactElement {
  return <Badge tone={TONES[state]}>{useMessages(messages).states[state]}</Badge>;
}
