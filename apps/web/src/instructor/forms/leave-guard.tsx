import type { ReactElement } from 'react';
import { useBeforeUnload, useBlocker } from 'react-router';
import { useMessages } from '../../language';
import { ActionDialog } from './action-dialog';
import { messages } from './messages';

const askFirst = (event: BeforeUnloadEvent): void => event.preventDefault();

/** While it is rendered, leaving the page asks first, unless the navigation's state is `saved`. */
export function LeaveGuard(): ReactElement | null {
  const t = useMessages(messages);
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) =>
      currentLocation.pathname !== nextLocation.pathname && nextLocation.state !== 'saved',
  );
  useBeforeUnload(askFirst);
  if (blocker.state !== 'blocked') return null;
  return (
    <ActionDialog
      danger
      title={t.leaveTitle}
      verb={t.leave}
      onSubmit={() => blocker.proceed()}
      onClose={() => blocker.reset()}
    >
      <p>{t.leaveHint}</p>
    </ActionDialog>
  );
}
