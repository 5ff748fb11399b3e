import { regradeRequestRoutes } from '@cotes/contracts';
import { MessageSquareText } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Link } from 'react-router';
import { useAction, useApi } from '../../api';
import {
  Badge,
  Button,
  Card,
  Dialog,
  Failure,
  Form,
  Row,
  SelectField,
  Stack,
  TextArea,
} from '../../design';
import { useFormat, useMessages } from '../../language';
import { Markdown } from '../../maths';
import { letterOf } from '../../problem';
import { useCourse } from '../../shell';
import { messages } from './messages';
import type { Place } from './place';

const TONES = { open: 'info', accepted: 'good', declined: 'neutral' } as const;

export function AskForRegrade({
  params,
  problem: { parts },
  id,
}: Place & { id: string }): ReactElement {
  const t = useMessages(messages);
  const [open, setOpen] = useState(false);
  const [message, setMessage] = useState('');
  const create = useAction(regradeRequestRoutes.create, {
    onSuccess() {
      setOpen(false);
      setMessage('');
    },
  });
  return (
    <>
      <Button small icon={MessageSquareText} onClick={() => setOpen(true)}>
        {t.ask}
      </Button>
      {open && (
        <Dialog title={t.ask} onClose={() => setOpen(false)}>
          <Form
            onSubmit={(textOf) =>
              create.mutate({
                params: { course: params.course, id },
                body: { part: textOf('part') || undefined, message },
              })
            }
          >
            {parts.length > 1 && (
              <SelectField
                label={t.about}
                name="part"
                options={[
                  { value: '', label: t.whole },
                  ...parts.map((part, i) => ({ value: part.id, label: t.part(letterOf(i)) })),
                ]}
              />
            )}
            <TextArea
              label={t.why}
              required
              maxLength={10_000}
              value={message}
              onChange={({ target }) => setMessage(target.value)}
            />
            <Failure error={create.error} />
            <Button type="submit" variant="primary" busy={create.isPending}>
              {t.send}
            </Button>
          </Form>
        </Dialog>
      )}
    </>
  );
}

/** A student's requests about this problem, with their replies. */
export function RegradeRequests({
  params: { course, ...query },
  problem,
}: Place): ReactElement | null {
  const t = useMessages(messages);
  const format = useFormat();
  const { timeZone } = useCourse();
  const { data } = useApi(regradeRequestRoutes.list, { params: { course }, query });
  if (!data?.items.length) return null;
  return (
    <Card title={t.requests}>
      {data.items.map(({ id, submissionId, part, status, message, reply, createdAt }) => {
        const index = problem.parts.findIndex((each) => each.id === part);
        return (
          <Stack key={id} gap="small">
            <Row justify="between">
              <Link to={`?attempt=${submissionId}`} replace>
                {index < 0 ? t.whole : t.part(letterOf(index))},{' '}
                {format.dateTime(createdAt, timeZone)}
              </Link>
              <Badge tone={TONES[status]}>{t.requestStatuses[status]}</Badge>
            </Row>
            <Markdown text={message} />
            {reply && (
              <div>
                <span className="hint">{t.reply}</span>
                <Markdown text={reply} />
              </div>
            )}
          </Stack>
        );
      })}
    </Card>
  );
}
