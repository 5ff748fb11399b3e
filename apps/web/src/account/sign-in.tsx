import { accountRoutes } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { adoptAccount, useAction } from '../api';
import { Button, Dialog, Failure, Form, TextField } from '../design';
import { useMessages } from '../language';
import { Entrance } from './entrance';
import { messages } from './messages';

function SignInForm({ email }: { email?: string }): ReactElement {
  const t = useMessages(messages);
  const signIn = useAction(accountRoutes.signIn, { onSuccess: adoptAccount });
  return (
    <Form
      onSubmit={(textOf) =>
        signIn.mutate({ body: { email: textOf('email'), password: textOf('password') } })
      }
    >
      <TextField
        label={t.email}
        name="email"
        type="email"
        autoComplete="username"
        required
        defaultValue={email}
        readOnly={email !== undefined}
      />
      <TextField
        label={t.password}
        name="password"
        type="password"
        autoComplete="current-password"
        required
      />
      <Failure error={signIn.error} />
      <Button type="submit" variant="primary" busy={signIn.isPending}>
        {t.signIn}
      </Button>
    </Form>
  );
}

export function SignInPage(): ReactElement {
  const t = useMessages(messages);
  return (
    <Entrance title={t.signIn} lead={t.tagline}>
      <SignInForm />
      <p className="hint">{t.forgot}</p>
    </Entrance>
  );
}

export function SessionEnded({ email }: { email: string }): ReactElement {
  const t = useMessages(messages);
  return (
    <Dialog title={t.ended}>
      <p>{t.endedHint}</p>
      <SignInForm email={email} />
      <a href="/">{t.someoneElse}</a>
    </Dialog>
  );
}
