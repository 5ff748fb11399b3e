import { elementary } from './elementary';
import type { Chapter } from './entry';
import { formulas } from './formulas';
import { lists } from './lists';
import { matrices } from './matrices';
import { numbers } from './numbers';

/** Every function of the authors' language, in the order of docs/functions.md. */
export const chapters: Chapter[] = [
  elementary,
  numbers,
  lists,
  matrices,
  formulas,
  // One line per chapter.
];
