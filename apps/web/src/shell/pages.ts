import { accountPages } from '../account/pages';
import { instructorPages, instructorTopPages } from '../instructor/pages';
import { studentPages } from '../student/pages';
import { taPages } from '../ta/pages';
import type { CoursePage, TopPage } from './course';

export const coursePages: CoursePage[] = [
  // One line for each feature folder.
  ...studentPages,
  ...taPages,
  ...instructorPages,
];

export const topPages: TopPage[] = [
  // One line for each feature folder.
  ...instructorTopPages,
  ...accountPages,
];
