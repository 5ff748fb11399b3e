import { courseRoutes } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { refreshAccount, useAction } from '../../api';
import { Button, Card, Failure, Form, Page, Row, TextField } from '../../design';
import { useMessages } from '../../language';
import { useCourse } from '../../shell';
import { messages } from './messages';
import { TimeZoneField } from './time-zone-field';

export function SettingsPage(): ReactElement {
  const t = useMessages(messages);
  const { slug, title, timeZone } = useCourse();
  const update = useAction(courseRoutes.update, { onSuccess: refreshAccount });
  const commands = [`login ${location.origin}`, `pull ${slug} --course ${slug}`, `push ${slug}`];
  return (
    <Page title={t.settings} width="narrow">
      <Card>
        <div onChange={() => update.isSuccess && update.reset()}>
          <Form
            onSubmit={(textOf) =>
              update.mutate({
                params: { course: slug },
                body: { title: textOf('title'), timeZone: textOf('timeZone') },
              })
            }
          >
            <TextField required name="title" label={t.title} maxLength={200} defaultValue={title} />
            <TimeZoneField initial={timeZone} hint={`${t.timeZoneHint} ${t.timeZoneChange}`} />
            <Failure error={update.error} />
            <Row>
              <Button type="submit" variant="primary" busy={update.isPending}>
                {t.save}
              </Button>
              <span className="muted" role="status">
                {update.isSuccess && t.saved}
              </span>
            </Row>
          </Form>
        </div>
      </Card>
      <Card title={t.files}>
        <p>{t.filesHint}</p>
        <pre>{commands.map((command) => `cotes ${command}`).join('\n')}</pre>
      </Card>
    </Page>
  );
}
