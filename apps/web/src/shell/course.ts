import type { Account, Course, Language, Role } from '@cotes/contracts';
import type { ComponentType } from 'react';
import { useParams } from 'react-router';
import { session } from '../api';
import { useStore } from '../state';

interface LazyPage {
  path: string;
  load: () => Promise<ComponentType>;
}

/** A page below `/courses/:course`. */
export interface CoursePage extends LazyPage {
  access: 'member' | 'staff' | 'instructor';
  /** Its entry in the course's navigation, which is sorted by `order`. It stays lit below `also`. */
  nav?: { label: Record<Language, string>; order: number; also?: string };
}

/** A page outside any course. */
export interface TopPage extends LazyPage {
  /** Who may open it; anyone signed in, unless told. */
  allows?: (account: Account) => boolean;
  /** Its button on the list of courses. */
  label?: Record<Language, string>;
}

export function mayOpen({ access }: Pick<CoursePage, 'access'>, role: Role): boolean {
  return access === 'member' || role === 'instructor' || (access === 'staff' && role === 'ta');
}

/** For pages behind the sign-in. */
export function useAccount(): Account {
  return useStore(session).account!;
}

export function useCourseIfAny(): Course | undefined {
  const { course } = useParams();
  return useStore(session).account?.courses.find(({ slug }) => slug === course);
}

/** For pages of a course. */
export function useCourse(): Course {
  return useCourseIfAny()!;
}

export function coursePath(course: string | { slug: string }, ...segments: string[]): string {
  return ['/courses', typeof course === 'string' ? course : course.slug, ...segments].join('/');
}
