import { accountPages } from '../account/pages';
import { studentPages } from '../student/pages';
import type { CoursePage, TopPage } from './course';

export const coursePages: CoursePage[] = [
  // One line for each feature folder.
  ...studentPages,
];

export const topPages: TopPage[] = [
  // One line for each feature folder.
  ...accountPages,
];
