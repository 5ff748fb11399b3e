import { differentiationChapter } from './differentiation';
import { elementary } from './elementary';
import type { Chapter } from './entry';
import { finiteDifferencesChapter } from './finite-differences';
import { floatingPointChapter } from './floating-point';
import { formulas } from './formulas';
import { interpolationChapter } from './interpolation';
import { lists } from './lists';
import { matrices } from './matrices';
import { numbers } from './numbers';
import { odeChapter } from './ode';
import { rootsChapter } from './roots';
import { splinesChapter } from './splines';

/** Every function of the authors' language, in the order of docs/functions.md. */
export const chapters: Chapter[] = [
  elementary,
  numbers,
  lists,
  matrices,
  formulas,
  floatingPointChapter,
  rootsChapter,
  finiteDifferencesChapter,
  interpolationChapter,
  splinesChapter,
  differentiationChapter,
  odeChapter,
  // One line per chapter.
];
