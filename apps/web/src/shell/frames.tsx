import { type ReactElement, useEffect, useRef } from 'react';
import { Outlet, ScrollRestoration, useLocation, useRouteError } from 'react-router';
import { SessionEnded, SignInPage } from '../account/sign-in';
import { session } from '../api';
import { Failure, LinkButton, Page, Row } from '../design';
import { useMessages } from '../language';
import { useStore } from '../state';
import { messages } from './messages';
import { TopBar } from './top-bar';

export function Frame(): ReactElement {
  const { pathname } = useLocation();
  const main = useRef<HTMLElement>(null);
  const shown = useRef(pathname);
  // A new page takes the focus, as it would after a full load.
  useEffect(() => {
    if (shown.current !== pathname && !main.current?.contains(document.activeElement)) {
      main.current?.focus({ preventScroll: true });
    }
    shown.current = pathname;
  }, [pathname]);
  return (
    <>
      <TopBar />
      <main id="content" ref={main} tabIndex={-1}>
        <Outlet />
      </main>
      <ScrollRestoration />
    </>
  );
}

/** Signing in happens at the address that was asked for, so a bookmark leads where it should. */
export function SignedIn(): ReactElement {
  const { account, expired } = useStore(session);
  if (!account) return <SignInPage />;
  return (
    <>
      <Outlet />
      {expired && <SessionEnded email={account.email} />}
    </>
  );
}

export function NotFound(): ReactElement {
  const t = useMessages(messages);
  return (
    <Page title={t.notFound} lead={t.notFoundHint} width="narrow">
      <Row>
        <LinkButton to="/courses">{t.courses}</LinkButton>
      </Row>
    </Page>
  );
}

export function Crashed(): ReactElement {
  const t = useMessages(messages);
  return (
    <Page title={t.failed} width="narrow">
      <Failure error={useRouteError()} onRetry={() => location.reload()} />
    </Page>
  );
}
