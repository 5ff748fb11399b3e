import { Mail, Upload, UserPlus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button, LinkButton, Page, Tabs, useAddressState } from '../../design';
import { useMessages } from '../../language';
import { coursePath, useCourse } from '../../shell';
import { InvitationsDialog } from './invitations-dialog';
import { MemberDialog } from './member-dialogs';
import { messages } from './messages';
import { People } from './people';
import { Sections } from './sections';

export function RosterPage(): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const [tab, setTab] = useAddressState('tab', 'people');
  const [open, setOpen] = useState<'add' | 'invite'>();
  const close = (): void => setOpen(undefined);
  const actions = course.role === 'instructor' && (
    <>
      <Button icon={Mail} onClick={() => setOpen('invite')}>
        {t.invite}
      </Button>
      <Button icon={UserPlus} onClick={() => setOpen('add')}>
        {t.add}
      </Button>
      <LinkButton variant="primary" icon={Upload} to={coursePath(course, 'roster', 'import')}>
        {t.import}
      </LinkButton>
    </>
  );
  const tabs = [
    { id: 'people', label: t.people },
    { id: 'sections', label: t.sections },
  ];
  return (
    <Page title={t.roster} actions={actions}>
      <Tabs label={t.roster} tabs={tabs} value={tab} onChange={setTab}>
        {tab === 'sections' ? <Sections /> : <People />}
      </Tabs>
      {open === 'add' && <MemberDialog onClose={close} />}
      {open === 'invite' && <InvitationsDialog onClose={close} />}
    </Page>
  );
}
