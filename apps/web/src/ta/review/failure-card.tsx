import { type ReviewItem, reviewRoutes } from '@cotes/contracts';
import { RotateCw } from 'lucide-react';
import type { ReactElement } from 'react';
import { useAction } from '../../api';
import { Button, Card, Failure, Row } from '../../design';
import { useMessages } from '../../language';
import { useCourse } from '../../shell';
import { messages } from './messages';

export function FailureCard({ item }: { item: ReviewItem }): ReactElement {
  const t = useMessages(messages);
  const params = { course: useCourse().slug };
  const retry = useAction(reviewRoutes.retry);
  return (
    <Card title={t.kindOf.failed}>
      <pre>{item.failure}</pre>
      <p className="hint">{t.retryHint}</p>
      <Failure error={retry.error} />
      <Row>
        <Button
          variant="primary"
          icon={RotateCw}
          busy={retry.isPending}
          onClick={() => retry.mutate({ params, body: { submissions: [item.id] } })}
        >
          {t.retry}
        </Button>
      </Row>
    </Card>
  );
}
