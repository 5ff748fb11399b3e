import type { ReactElement } from 'react';
import { TextField } from '../design';
import { useMessages } from '../language';
import { messages } from './messages';

export function NewPassword(): ReactElement {
  const t = useMessages(messages);
  return (
    <TextField
      label={t.newPassword}
      hint={t.passwordRule}
      name="password"
      type="password"
      autoComplete="new-password"
      required
      minLength={10}
      maxLength={256}
    />
  );
}
