// The pages of one-time links. The token follows #, so that it reaches no log.
import { accountRoutes, linkRoutes } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { useLocation } from 'react-router';
import { useAction, useApi } from '../api';
import { Button, Failure, Form, Loaded, TextField } from '../design';
import { useMessages } from '../language';
import { Entrance } from './entrance';
import { messages } from './messages';
import { NewPassword } from './new-password';

/** A full load drops the spent link from the history, and whoever was signed in before. */
const entering = { onSuccess: () => location.replace('/'), refresh: false };

export function SetupPage(): ReactElement {
  const t = useMessages(messages);
  const token = useLocation().hash.slice(1);
  const setUp = useAction(accountRoutes.setUp, entering);
  return (
    <Entrance title={t.setUp} lead={t.setUpHint}>
      <Form
        onSubmit={(textOf) =>
          setUp.mutate({
            body: {
              token,
              name: textOf('name'),
              email: textOf('email'),
              password: textOf('password'),
            },
          })
        }
      >
        <TextField label={t.name} name="name" autoComplete="name" required maxLength={200} />
        <TextField label={t.email} name="email" type="email" autoComplete="username" required />
        <NewPassword />
        <Failure error={setUp.error} />
        <Button type="submit" variant="primary" busy={setUp.isPending}>
          {t.createAccount}
        </Button>
      </Form>
    </Entrance>
  );
}

export function JoinPage(): ReactElement {
  const t = useMessages(messages);
  const token = useLocation().hash.slice(1);
  const link = useApi(
    linkRoutes.inspect,
    { body: { token } },
    { staleTime: Infinity, placeholderData: undefined },
  );
  const accept = useAction(linkRoutes.accept, entering);
  return (
    <Entrance title={t.join} lead={link.data && t.joinHint(link.data.name)}>
      <Loaded query={link}>
        {({ email }) => (
          <Form
            onSubmit={(textOf) => accept.mutate({ body: { token, password: textOf('password') } })}
          >
            <TextField label={t.email} autoComplete="username" value={email} readOnly />
            <NewPassword />
            <Failure error={accept.error} />
            <Button type="submit" variant="primary" busy={accept.isPending}>
              {t.saveAndSignIn}
            </Button>
          </Form>
        )}
      </Loaded>
    </Entrance>
  );
}
