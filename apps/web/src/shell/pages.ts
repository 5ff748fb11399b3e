import type { CoursePage, TopPage } from './course';

export const coursePages: CoursePage[] = [
  // One line for each feature folder.
];

export const topPages: TopPage[] = [
  // One line for each feature folder.
];
