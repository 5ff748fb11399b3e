import type { ReactElement } from 'react';
import { Badge } from '../../design';
import { useMessages } from '../../language';
import { messages } from './messages';

export function Person({ name, email }: { name: string; email: string }): ReactElement {
  return (
    <div className="lines">
      {name}
      <span className="hint">{email}</span>
    </div>
  );
}

export function JoinedBadge({ joined }: { joined: boolean }): ReactElement {
  const t = useMessages(messages);
  return <Badge tone={joined ? 'good' : 'neutral'}>{joined ? t.joined : t.notJoined}</Badge>;
}
