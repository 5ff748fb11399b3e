import { accountRoutes, type Course } from '@cotes/contracts';
import { LogOut, Moon, Sun, UserRound } from 'lucide-react';
import { type ReactElement, useEffect, useRef } from 'react';
import { Link, useLocation } from 'react-router';
import { adoptAccount, session, useAction } from '../api';
import { Button, Failure, LinkButton } from '../design';
import { chooseLanguage, LANGUAGE_NAMES, useLanguage, useMessages } from '../language';
import { useStore } from '../state';
import { coursePath, mayOpen, useCourseIfAny } from './course';
import mark from './mark.svg';
import { messages } from './messages';
import { coursePages } from './pages';
import styles from './shell.module.css';
import { chooseTheme, isDark, theme } from './theme';

function CourseNavigation({ course }: { course: Course }): ReactElement | null {
  const t = useMessages(messages);
  const language = useLanguage();
  const { pathname } = useLocation();
  const list = useRef<HTMLElement>(null);
  const entries = coursePages
    .filter((page) => mayOpen(page, course.role))
    .flatMap(({ path, nav }) =>
      nav ? { ...nav, to: path ? coursePath(course, path) : coursePath(course) } : [],
    )
    .sort((a, b) => a.order - b.order);
  const isBelow = (path: string): boolean => `${pathname}/`.startsWith(`${path}/`);
  const [current] = entries
    .filter(({ to, also }) => isBelow(to) || (also && isBelow(coursePath(course, also))))
    .map(({ to }) => to)
    .sort((a, b) => b.length - a.length);
  useEffect(() => {
    const entry = list.current?.querySelector<HTMLElement>('[aria-current]');
    if (entry) list.current!.scrollLeft = entry.offsetLeft - list.current!.clientWidth / 2;
  }, [current]);
  if (entries.length < 2) return null;
  return (
    <nav ref={list} className={`tabs ${styles.navigation}`} aria-label={t.courseNavigation}>
      {entries.map(({ to, label }) => (
        <Link key={to} to={to} aria-current={to === current ? 'page' : undefined}>
          {label[language]}
        </Link>
      ))}
    </nav>
  );
}

export function TopBar(): ReactElement {
  const t = useMessages(messages);
  const { account } = useStore(session);
  const course = useCourseIfAny();
  const dark = isDark(useStore(theme));
  const other = useLanguage() === 'en' ? 'ro' : 'en';
  const update = useAction(accountRoutes.update, { onSuccess: adoptAccount, refresh: false });
  // Loading the page afresh leaves nothing of the account in memory.
  const signOut = useAction(accountRoutes.signOut, {
    onSuccess: () => location.assign('/'),
    refresh: false,
  });
  function switchLanguage(): void {
    chooseLanguage(other);
    if (account) update.mutate({ body: { language: other } });
  }
  return (
    <header className={styles.top}>
      <a className={styles.skip} href="#content">
        {t.skip}
      </a>
      <div className={styles.bar}>
        <Link className={styles.brand} to={account ? '/courses' : '/'}>
          <img src={mark} alt="" />
          Cotes
        </Link>
        {course && (
          <Link className={styles.course} to={coursePath(course)}>
            {course.title}
          </Link>
        )}
        <div className={styles.tools}>
          <Button variant="quiet" small lang={other} onClick={switchLanguage}>
            {LANGUAGE_NAMES[other]}
          </Button>
          <Button
            variant="quiet"
            small
            icon={dark ? Sun : Moon}
            aria-label={dark ? t.light : t.dark}
            title={dark ? t.light : t.dark}
            onClick={() => chooseTheme(dark ? 'light' : 'dark')}
          />
          {account && (
            <>
              <LinkButton
                variant="quiet"
                small
                icon={UserRound}
                to="/account"
                aria-label={`${t.account}: ${account.name}`}
              >
                <span className={styles.name}>{account.name}</span>
              </LinkButton>
              <Button
                variant="quiet"
                small
                icon={LogOut}
                aria-label={t.signOut}
                title={t.signOut}
                onClick={() => signOut.mutate({})}
              />
            </>
          )}
        </div>
      </div>
      {course && <CourseNavigation course={course} />}
      <Failure error={signOut.error} />
    </header>
  );
}
