import type { Chapter } from './entry';

/** Every function of the authors' language, in the order of docs/functions.md. */
export const chapters: Chapter[] = [
  // One line per chapter.
];
