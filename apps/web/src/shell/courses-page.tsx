import { GraduationCap } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link, Navigate } from 'react-router';
import { Badge, Empty, LinkButton, Page } from '../design';
import { useLanguage, useMessages } from '../language';
import { coursePath, useAccount } from './course';
import { messages } from './messages';
import { topPages } from './pages';
import styles from './shell.module.css';

export function Home(): ReactElement {
  const { courses } = useAccount();
  return <Navigate replace to={courses.length === 1 ? coursePath(courses[0]) : '/courses'} />;
}

export function CoursesPage(): ReactElement {
  const t = useMessages(messages);
  const language = useLanguage();
  const account = useAccount();
  const actions = topPages.map(
    ({ path, label, allows }) =>
      label &&
      allows?.(account) !== false && (
        <LinkButton key={path} to={path.replace(/^\/?/, '/')}>
          {label[language]}
        </LinkButton>
      ),
  );
  return (
    <Page title={t.courses} actions={actions}>
      {account.courses.length === 0 && (
        <Empty icon={GraduationCap} title={t.noCourses}>
          {t.noCoursesHint}
        </Empty>
      )}
      <div className={styles.courses}>
        {account.courses.map((course) => (
          <Link key={course.slug} className="card" to={coursePath(course)}>
            <h2>{course.title}</h2>
            <Badge>{t.roles[course.role]}</Badge>
          </Link>
        ))}
      </div>
    </Page>
  );
}
