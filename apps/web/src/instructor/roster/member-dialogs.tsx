import { type MemberFields, type Role, type RosterMember, rosterRoutes } from '@cotes/contracts';
import { type ReactElement, useId, useState } from 'react';
import { useNavigate } from 'react-router';
import { refreshAccount, useAction } from '../../api';
import { Grid, Notice, SelectField, TextField } from '../../design';
import { useMessages } from '../../language';
import { useAccount, useCourse } from '../../shell';
import { ActionDialog, useFieldErrors } from '../forms';
import { optionsOf } from '../sets/policies';
import { messages } from './messages';
import { useSections } from './section-field';

const FIELDS = ['name', 'email', 'section', 'studentNumber'] as const;

interface MemberProps {
  member: RosterMember;
  onClose: () => void;
}

/** Adds someone, unless it is given a member to change. */
export function MemberDialog({
  member,
  onClose,
}: Partial<MemberProps> & Pick<MemberProps, 'onClose'>): ReactElement {
  const t = useMessages(messages);
  const course = useCourse().slug;
  const isSelf = useAccount().id === member?.id;
  const sections = useSections();
  const list = useId();
  const [role, setRole] = useState(member?.role ?? 'student');
  const add = useAction(rosterRoutes.add, { onSuccess: onClose });
  const update = useAction(rosterRoutes.update, {
    async onSuccess() {
      if (isSelf) await refreshAccount();
      onClose();
    },
  });
  const action = member ? update : add;
  const errorIn = useFieldErrors(action.error);
  function submit(textOf: (name: string) => string): void {
    const [name, email, section, number] = FIELDS.map((field) => textOf(field).trim());
    const body: MemberFields = {
      name,
      email,
      role,
      section: section || null,
      studentNumber: number || null,
    };
    if (member) update.mutate({ params: { course, user: member.id }, body });
    else add.mutate({ params: { course }, body });
  }
  const field = (name: (typeof FIELDS)[number]): Parameters<typeof TextField>[0] => ({
    name,
    label: t[name],
    defaultValue: member?.[name] ?? '',
    error: errorIn(name),
    autoComplete: 'off',
  });
  return (
    <ActionDialog
      title={member ? t.edit(member.name) : t.add}
      verb={member ? t.save : t.addVerb}
      action={action}
      fields={FIELDS}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField {...field('name')} required maxLength={200} />
      <TextField {...field('email')} required type="email" hint={!member && t.addHint} />
      <SelectField
        label={t.role}
        options={optionsOf(t.roles)}
        value={role}
        onChange={({ target }) => setRole(target.value as Role)}
      />
      {isSelf && role !== 'instructor' && <Notice tone="warning">{t.ownRole}</Notice>}
      <Grid min={11}>
        <TextField {...field('section')} list={list} maxLength={100} hint={t.sectionHint} />
        <TextField {...field('studentNumber')} maxLength={50} />
      </Grid>
      <datalist id={list}>
        {sections.map(({ id, name }) => (
          <option key={id} value={name} />
        ))}
      </datalist>
    </ActionDialog>
  );
}

export function RemoveMemberDialog({ member, onClose }: MemberProps): ReactElement {
  const t = useMessages(messages);
  const course = useCourse().slug;
  const navigate = useNavigate();
  const isSelf = useAccount().id === member.id;
  const remove = useAction(rosterRoutes.remove, {
    async onSuccess() {
      if (!isSelf) return onClose();
      await navigate('/courses');
      await refreshAccount();
    },
  });
  return (
    <ActionDialog
      danger
      title={t.remove(member.name)}
      verb={t.removeVerb}
      action={remove}
      onSubmit={() => remove.mutate({ params: { course, user: member.id } })}
      onClose={onClose}
    >
      <p>{t.removeHint}</p>
      {isSelf && <Notice tone="warning">{t.ownRole}</Notice>}
    </ActionDialog>
  );
}
