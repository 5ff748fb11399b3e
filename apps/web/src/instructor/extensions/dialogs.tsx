import {
  type Extension,
  type ExtensionGrant,
  extensionRoutes,
  type SetDetail,
} from '@cotes/contracts';
import { type ReactElement, useState } from 'react';
import { useAction } from '../../api';
import { Grid } from '../../design';
import { useMessages } from '../../language';
import { useCourse } from '../../shell';
import { ActionDialog } from '../forms';
import { GRANT_FIELDS, GrantFields } from './grant-fields';
import { messages } from './messages';
import { type Recipients, RecipientsField } from './recipients';

interface DialogProps {
  set: SetDetail;
  onClose: () => void;
}

const givesNothing = ({ days, dueAt, closesAt, extraAttempts }: ExtensionGrant): boolean =>
  !days && !dueAt && !closesAt && !extraAttempts;

export function GrantDialog({
  set,
  onClose,
  onGranted,
}: DialogProps & { onGranted: (count: number) => void }): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const [to, setTo] = useState<Recipients>({ students: [], sections: [] });
  const [grant, setGrant] = useState<ExtensionGrant>({ extraAttempts: 0, reason: '' });
  const action = useAction(extensionRoutes.grantMany, {
    onSuccess: ({ granted }) => onGranted(granted),
  });
  const body = { ...grant, users: to.students.map(({ id }) => id), sections: to.sections };
  return (
    <ActionDialog
      wide
      title={t.grant}
      verb={t.confirm}
      disabled={to.students.length + to.sections.length === 0 || givesNothing(grant)}
      action={action}
      fields={GRANT_FIELDS}
      onSubmit={() => action.mutate({ params: { course: course.slug, set: set.slug }, body })}
      onClose={onClose}
    >
      <Grid gap="large">
        <RecipientsField value={to} onChange={setTo} />
        <GrantFields set={set} value={grant} onChange={setGrant} error={action.error} />
      </Grid>
      <p className="hint">{t.generous}</p>
    </ActionDialog>
  );
}

export function EditDialog({
  set,
  extension,
  onClose,
}: DialogProps & { extension: Extension }): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const { user, extraAttempts, reason } = extension;
  // A date that the set has since dropped has no field, so it must not be sent.
  const [grant, setGrant] = useState<ExtensionGrant>({
    dueAt: set.settings.dueAt && extension.dueAt,
    closesAt: set.settings.closesAt && extension.closesAt,
    extraAttempts,
    reason,
  });
  const action = useAction(extensionRoutes.grant, { onSuccess: onClose });
  const params = { course: course.slug, set: set.slug, user: user.id };
  return (
    <ActionDialog
      title={t.edit(user.name)}
      verb={t.save}
      disabled={givesNothing(grant)}
      action={action}
      fields={GRANT_FIELDS}
      onSubmit={() => action.mutate({ params, body: grant })}
      onClose={onClose}
    >
      <GrantFields set={set} value={grant} onChange={setGrant} error={action.error} />
    </ActionDialog>
  );
}

export function RevokeDialog({
  set,
  extension: { user },
  onClose,
}: DialogProps & { extension: Extension }): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const action = useAction(extensionRoutes.revoke, { onSuccess: onClose });
  return (
    <ActionDialog
      danger
      title={t.revoke(user.name)}
      verb={t.revokeVerb}
      action={action}
      onSubmit={() =>
        action.mutate({ params: { course: course.slug, set: set.slug, user: user.id } })
      }
      onClose={onClose}
    >
      <p>{t.revokeHint}</p>
    </ActionDialog>
  );
}
