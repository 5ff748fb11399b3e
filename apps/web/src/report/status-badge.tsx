import type { PartStatus } from '@cotes/contracts';
import {
  Check,
  CircleDashed,
  Clock,
  Contrast,
  type LucideIcon,
  TriangleAlert,
  X,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { Badge, type Tone } from '../design';
import { useMessages } from '../language';
import { messages } from './messages';

export const LOOKS: Record<PartStatus, { tone: Tone; icon: LucideIcon }> = {
  correct: { tone: 'good', icon: Check },
  partial: { tone: 'warning', icon: Contrast },
  incorrect: { tone: 'bad', icon: X },
  invalid: { tone: 'bad', icon: TriangleAlert },
  unanswered: { tone: 'neutral', icon: CircleDashed },
  pending: { tone: 'info', icon: Clock },
};

export function useStatusNames(): Record<PartStatus, string> {
  return useMessages(messages).statuses;
}

export function StatusBadge({ status }: { status: PartStatus }): ReactElement {
  return <Badge {...LOOKS[status]}>{useStatusNames()[status]}</Badge>;
}
