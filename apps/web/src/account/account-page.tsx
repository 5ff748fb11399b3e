import { accountRoutes, type Language, tokenRoutes } from '@cotes/contracts';
import { type ReactElement, useState } from 'react';
import { adoptAccount, fieldError, useAction, useApi } from '../api';
import {
  Button,
  Card,
  Copyable,
  Failure,
  Form,
  Grid,
  Loaded,
  Notice,
  Page,
  Row,
  SelectField,
  Table,
  TextField,
} from '../design';
import { chooseLanguage, LANGUAGE_NAMES, useFormat, useMessages } from '../language';
import { useAccount } from '../shell';
import { chooseTheme, theme, type Theme } from '../shell/theme';
import { useStore } from '../state';
import { NewPassword } from './new-password';
import { messages } from './settings-messages';

const optionsOf = (labels: Record<string, string>): { value: string; label: string }[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

function Preferences(): ReactElement {
  const t = useMessages(messages);
  const { language } = useAccount();
  const update = useAction(accountRoutes.update, {
    onSuccess(account) {
      chooseLanguage(account.language);
      adoptAccount(account);
    },
  });
  return (
    <Card title={t.preferences}>
      <Grid min={14}>
        <SelectField
          label={t.language}
          value={language ?? ''}
          options={optionsOf({ '': t.browser, ...LANGUAGE_NAMES })}
          onChange={({ target }) =>
            update.mutate({ body: { language: (target.value || null) as Language | null } })
          }
        />
        <SelectField
          label={t.theme}
          value={useStore(theme)}
          options={optionsOf(t.themes)}
          onChange={({ target }) => chooseTheme(target.value as Theme)}
        />
      </Grid>
      <Failure error={update.error} />
    </Card>
  );
}

function Password(): ReactElement {
  const t = useMessages(messages);
  const [changes, setChanges] = useState(0);
  const change = useAction(accountRoutes.changePassword, {
    onSuccess: () => setChanges(changes + 1),
  });
  const isWrong = fieldError(change.error, 'current') !== undefined;
  return (
    <Card title={t.password}>
      <Form
        key={changes}
        onSubmit={(textOf) =>
          change.mutate({ body: { current: textOf('current'), password: textOf('password') } })
        }
      >
        <Grid min={14}>
          <TextField
            label={t.current}
            name="current"
            type="password"
            autoComplete="current-password"
            required
            error={isWrong && t.wrongPassword}
          />
          <NewPassword />
        </Grid>
        {!isWrong && <Failure error={change.error} />}
        {change.isSuccess && <Notice tone="good">{t.changed}</Notice>}
        <Row>
          <Button type="submit" busy={change.isPending}>
            {t.change}
          </Button>
        </Row>
      </Form>
    </Card>
  );
}

function Tokens(): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const tokens = useApi(tokenRoutes.list, {});
  const create = useAction(tokenRoutes.create);
  const revoke = useAction(tokenRoutes.revoke, {
    onSuccess: (_, { params }) => params.id === create.data?.id && create.reset(),
  });
  return (
    <Card title={t.tokens}>
      <p className="muted">{t.tokensHint}</p>
      <Form
        key={create.data?.id}
        onSubmit={(textOf) => create.mutate({ body: { name: textOf('name') } })}
      >
        <Row align="end">
          <TextField label={t.tokenName} name="name" required maxLength={100} autoComplete="off" />
          <Button type="submit" busy={create.isPending}>
            {t.create}
          </Button>
        </Row>
      </Form>
      <Failure error={create.error ?? revoke.error} />
      {create.data && (
        <>
          <Notice tone="good">{t.created}</Notice>
          <Copyable text={create.data.token} />
        </>
      )}
      <Loaded query={tokens}>
        {({ items }) =>
          items.length > 0 && (
            <Table
              caption={t.tokens}
              rows={items}
              rowKey={({ id }) => id}
              columns={[
                { header: t.name, cell: ({ name }) => name },
                { header: t.createdAt, cell: ({ createdAt }) => format.dateTime(createdAt) },
                {
                  header: t.expires,
                  optional: true,
                  cell: ({ expiresAt }) => (expiresAt ? format.dateTime(expiresAt) : t.never),
                },
                {
                  header: <span className="visually-hidden">{t.revoke}</span>,
                  numeric: true,
                  cell: ({ id, name }) => (
                    <Button
                      small
                      variant="danger"
                      aria-label={t.revokeNamed(name)}
                      onClick={() => revoke.mutate({ params: { id } })}
                    >
                      {t.revoke}
                    </Button>
                  ),
                },
              ]}
            />
          )
        }
      </Loaded>
    </Card>
  );
}

export function AccountPage(): ReactElement {
  const t = useMessages(messages);
  const { name, email } = useAccount();
  return (
    <Page title={t.account} lead={`${name} · ${email}`} width="narrow">
      <Preferences />
      <Password />
      <Tokens />
    </Page>
  );
}
