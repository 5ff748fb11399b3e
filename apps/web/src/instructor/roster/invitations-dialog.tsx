import { type AccountLink, linkRoutes } from '@cotes/contracts';
import { stringify } from 'csv-stringify/browser/esm/sync';
import { Download } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { saveFile, useAction } from '../../api';
import { Button, Copyable, Dialog, Notice, Row, Stack } from '../../design';
import { useMessages } from '../../language';
import { useCourse } from '../../shell';
import { ActionDialog } from '../forms';
import { messages } from './messages';
import { Person } from './person';
import { SectionField } from './section-field';

function Links({ links }: { links: AccountLink[] }): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  function download(): void {
    const rows = links.map(({ user, url, expiresAt }) => [user.name, user.email, url, expiresAt]);
    const text = stringify([[t.name, t.email, t.link, t.expires], ...rows], {
      escape_formulas: true,
    });
    // Excel takes a file for UTF-8 only if it starts with a byte-order mark.
    saveFile(new Blob(['\ufeff', text], { type: 'text/csv' }), `${course.slug}-invitations.csv`);
  }
  if (links.length === 0) return <p>{t.allJoined}</p>;
  return (
    <>
      <Row justify="between">
        <p>{t.linksMade(links.length)}</p>
        <Button variant="primary" icon={Download} onClick={download}>
          {t.download}
        </Button>
      </Row>
      {links.map(({ user, url }) => (
        <Stack key={user.id} gap="small">
          <Person {...user} />
          <Copyable text={url} />
        </Stack>
      ))}
    </>
  );
}

export function InvitationsDialog({ onClose }: { onClose: () => void }): ReactElement {
  const t = useMessages(messages);
  const course = useCourse().slug;
  const [section, setSection] = useState('');
  const invite = useAction(linkRoutes.invite, { refresh: false });
  if (invite.data) {
    const { links, withheld } = invite.data;
    return (
      <Dialog wide title={t.invite} onClose={onClose}>
        {withheld.length > 0 && (
          <Notice tone="warning">
            {t.withheld} {withheld.map(({ email }) => email).join(', ')}
          </Notice>
        )}
        <Links links={links} />
      </Dialog>
    );
  }
  return (
    <ActionDialog
      title={t.invite}
      verb={t.makeLinks}
      action={invite}
      onSubmit={() =>
        invite.mutate({ params: { course }, body: { section: section || undefined } })
      }
      onClose={onClose}
    >
      <p>{t.inviteHint}</p>
      <SectionField value={section} onChange={setSection} />
    </ActionDialog>
  );
}
