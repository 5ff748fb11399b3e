import { type SetDetail, setRoutes } from '@cotes/contracts';
import { Eye } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import { useAction, useApi } from '../../api';
import { Button, LinkButton, Loaded, Page, Row, Tabs, useAddressState } from '../../design';
import { useFormat, useMessages } from '../../language';
import { coursePath, useCourse } from '../../shell';
import { Extensions } from '../extensions/extensions';
import { ActionDialog } from '../forms';
import { messages } from './messages';
import { SetForm } from './set-form';
import { StateBadge } from './state-badge';

function RemoveDialog({ set, onClose }: { set: string; onClose: () => void }): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const navigate = useNavigate();
  const remove = useAction(setRoutes.remove, {
    onSuccess: () => navigate(coursePath(course, 'builder'), { state: 'saved', flushSync: true }),
  });
  return (
    <ActionDialog
      danger
      title={t.removeTitle}
      verb={t.remove}
      action={remove}
      onSubmit={() => remove.mutate({ params: { course: course.slug, set } })}
      onClose={onClose}
    >
      <p>{t.removeHint}</p>
    </ActionDialog>
  );
}

function Builder({ set }: { set: SetDetail }): ReactElement {
  const t = useMessages(messages);
  const [tab, setTab] = useAddressState('tab', 'contents');
  const tabs = [
    { id: 'contents', label: t.contents },
    { id: 'extensions', label: t.extensions },
  ];
  return (
    <Tabs label={t.sections} tabs={tabs} value={tab} onChange={setTab}>
      <SetForm set={set} hidden={tab === 'extensions'} />
      {tab === 'extensions' && <Extensions set={set} />}
    </Tabs>
  );
}

export function SetPage(): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const course = useCourse();
  const slug = useParams().set!;
  const [isRemoving, setRemoving] = useState(false);
  const query = useApi(setRoutes.read, { params: { course: course.slug, set: slug } });
  const set = query.data;
  const lead = set && (
    <Row>
      <StateBadge state={set.state} />
      {t.size(set.problemCount, format.number(set.maxPoints))}
    </Row>
  );
  const actions = set && (
    <>
      <LinkButton icon={Eye} to={coursePath(course, 'sets', slug)}>
        {t.view}
      </LinkButton>
      {course.role === 'instructor' && (
        <Button variant="danger" onClick={() => setRemoving(true)}>
          {t.remove}
        </Button>
      )}
    </>
  );
  return (
    <Page
      title={set?.title ?? slug}
      crumbs={[{ label: t.builder, to: coursePath(course, 'builder') }]}
      lead={lead}
      actions={actions}
    >
      <Loaded query={query}>{(loaded) => <Builder key={slug} set={loaded} />}</Loaded>
      {isRemoving && <RemoveDialog set={slug} onClose={() => setRemoving(false)} />}
    </Page>
  );
}
