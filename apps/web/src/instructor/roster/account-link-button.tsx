import type { AccountLink } from '@cotes/contracts';
import { useMutation } from '@tanstack/react-query';
import { KeyRound, Link2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button, Copyable, Dialog } from '../../design';
import { useFormat, useMessages } from '../../language';
import { ActionDialog } from '../forms';
import { messages } from './messages';

interface AccountLinkButtonProps {
  person: { name: string; joined: boolean };
  make: () => Promise<AccountLink>;
}

/** Makes an invitation or, for someone who has joined, a password reset. */
export function AccountLinkButton({ person, make }: AccountLinkButtonProps): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const [isOpen, setOpen] = useState(false);
  const link = useMutation({ mutationFn: make, gcTime: 0 });
  const title = person.joined ? t.resetFor(person.name) : t.invitationFor(person.name);
  function close(): void {
    setOpen(false);
    link.reset();
  }
  return (
    <>
      <Button
        small
        variant="quiet"
        icon={person.joined ? KeyRound : Link2}
        title={title}
        aria-label={title}
        onClick={() => setOpen(true)}
      />
      {isOpen && !link.data && (
        <ActionDialog
          title={title}
          verb={t.makeLink}
          action={link}
          onSubmit={() => link.mutate()}
          onClose={close}
        >
          <p>{t.linkHint}</p>
        </ActionDialog>
      )}
      {link.data && (
        <Dialog title={title} onClose={close}>
          <Copyable text={link.data.url} />
          <p className="hint">{t.linkMade(format.dateTime(link.data.expiresAt))}</p>
        </Dialog>
      )}
    </>
  );
}
