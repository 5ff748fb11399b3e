import { courseRoutes } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { refreshAccount, useAction } from '../../api';
import { Button, Card, Checkbox, Form, Page, Row } from '../../design';
import { useMessages } from '../../language';
import { coursePath } from '../../shell';
import { FormFailure, TitleAndSlug } from '../forms';
import { messages } from './messages';
import { TimeZoneField } from './time-zone-field';

export function NewCoursePage(): ReactElement {
  const t = useMessages(messages);
  const navigate = useNavigate();
  const create = useAction(courseRoutes.create, {
    async onSuccess(course) {
      await refreshAccount();
      await navigate(coursePath(course, 'builder'));
    },
  });
  function submit(textOf: (name: string) => string): void {
    const [title, slug, timeZone] = ['title', 'slug', 'timeZone'].map(textOf);
    const from = textOf('shipped') ? 'shipped' : undefined;
    create.mutate({ body: { title, slug, timeZone, from } });
  }
  return (
    <Page title={t.newCourse} width="narrow" crumbs={[{ label: t.courses, to: '/courses' }]}>
      <Card>
        <Form onSubmit={submit}>
          <TitleAndSlug error={create.error} />
          <TimeZoneField
            initial={new Intl.DateTimeFormat().resolvedOptions().timeZone}
            hint={t.timeZoneHint}
          />
          <Checkbox name="shipped" defaultChecked label={t.shipped} hint={t.shippedHint} />
          <FormFailure error={create.error} fields={['title', 'slug']} />
          <Row>
            <Button type="submit" variant="primary" busy={create.isPending}>
              {t.create}
            </Button>
          </Row>
        </Form>
      </Card>
    </Page>
  );
}
