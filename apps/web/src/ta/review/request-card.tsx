import { type RegradeRequest, regradeRequestRoutes } from '@cotes/contracts';
import { type ReactElement, useRef } from 'react';
import { refreshQueries, useAction } from '../../api';
import { Badge, Button, Card, Failure, Form, Row, TextArea } from '../../design';
import { useFormat, useMessages } from '../../language';
import { useAccount, useCourse } from '../../shell';
import { recall, remember } from '../../state';
import { messages } from './messages';

const TONES = { open: 'warning', accepted: 'good', declined: 'neutral' } as const;

export function RequestCard({
  request,
  onDone,
}: {
  request: RegradeRequest;
  onDone?: () => void;
}): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const { slug: course, timeZone } = useCourse();
  const draftKey = `reply:${useAccount().id}:${request.id}`;
  const resolve = useAction(regradeRequestRoutes.resolve, {
    onSuccess: () => remember(draftKey, null),
  });
  const verdict = useRef<'accepted' | 'declined'>('declined');
  const { id, status, part, message, reply, createdAt } = request;
  function send(text: string): void {
    resolve.mutate(
      { params: { course, id }, body: { status: verdict.current, reply: text } },
      { onSuccess: () => onDone?.(), onError: () => void refreshQueries() },
    );
  }
  return (
    <div data-request={id}>
      <Card
        title={t.request}
        actions={<Badge tone={TONES[status]}>{t.requestStates[status]}</Badge>}
      >
        <div>
          <p className="lines">{message}</p>
          <span className="hint">
            {format.dateTime(createdAt, timeZone)} {part && '· '}
            {part && <code>{part}</code>}
          </span>
        </div>
        <Failure error={resolve.error} />
        {status === 'open' ? (
          <Form onSubmit={(textOf) => send(textOf('reply'))}>
            <TextArea
              name="reply"
              defaultValue={recall(draftKey) ?? ''}
              onChange={({ target }) => remember(draftKey, target.value || null)}
              label={t.reply}
              hint={t.replyHint}
              rows={2}
              maxLength={10_000}
              required
            />
            <Row gap="small">
              <Button
                type="submit"
                busy={resolve.isPending}
                onClick={() => (verdict.current = 'accepted')}
              >
                {t.accept}
              </Button>
              <Button
                type="submit"
                busy={resolve.isPending}
                onClick={() => (verdict.current = 'declined')}
              >
                {t.decline}
              </Button>
            </Row>
          </Form>
        ) : (
          <div>
            <span className="hint">{t.reply}</span>
            <p className="lines">{reply}</p>
          </div>
        )}
      </Card>
    </div>
  );
}
