import { Refusal } from '@cotes/contracts';
import type { UseQueryResult } from '@tanstack/react-query';
import { Inbox, type LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useMessages } from '../language';
import { Button } from './buttons';
import { Row } from './layout';
import { messages, refusals } from './messages';
import { Notice } from './status';

export function Loading({ label }: { label?: string }): ReactElement {
  const t = useMessages(messages);
  return (
    <div className="loading" role="status">
      <span className="spinner" />
      {label ?? t.loading}
    </div>
  );
}

export function Empty({
  title,
  icon: Icon = Inbox,
  children,
}: {
  title: string;
  icon?: LucideIcon;
  children?: ReactNode;
}): ReactElement {
  return (
    <div className="empty">
      <Icon aria-hidden />
      <strong>{title}</strong>
      {children && <div>{children}</div>}
    </div>
  );
}

/** Says what went wrong, and shows nothing without an error. */
export function Failure({
  error,
  onRetry,
}: {
  error: unknown;
  onRetry?: () => unknown;
}): ReactElement | null {
  const t = useMessages(messages);
  const byCode = useMessages(refusals);
  if (!error) return null;
  const refusal = error instanceof Refusal ? error : undefined;
  const unreachable = /fetch|load failed|import/i.test((error as Error).message) || refusal;
  const text =
    refusal && refusal.code !== 'unexpected'
      ? (byCode[refusal.code] ?? refusal.message)
      : t[unreachable ? 'offline' : 'unexpected'];
  return (
    <Notice tone="bad">
      <Row justify="between">
        <span className="lines">{text}</span>
        {onRetry && (
          <Button small onClick={() => void onRetry()}>
            {t.retry}
          </Button>
        )}
      </Row>
    </Notice>
  );
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}

/** A query's data once it has come, and until then its loading or error state. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  const t = useMessages(messages);
  if (query.data !== undefined) return children(query.data);
  if (query.error) return <Failure error={query.error} onRetry={query.refetch} />;
  return <Loading label={query.isPaused ? t.offline : undefined} />;
}
