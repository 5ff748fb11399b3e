import { approximation } from './approximation';
import { cubature } from './cubature';
import { differentiationChapter } from './differentiation';
import { directSolvers } from './direct-solvers';
import { eigenvalueProblems } from './eigenvalues';
import { elementary } from './elementary';
import type { Chapter } from './entry';
import { factorisations } from './factorisations';
import { finiteDifferencesChapter } from './finite-differences';
import { floatingPointChapter } from './floating-point';
import { formulas } from './formulas';
import { householder } from './householder';
import { integration } from './integration';
import { interpolationChapter } from './interpolation';
import { iterativeSolvers } from './iterative-solvers';
import { discreteLeastSquares } from './least-squares';
import { lists } from './lists';
import { matrices } from './matrices';
import { matrixKinds } from './matrix-kinds';
import { matrixMeasures } from './matrix-measures';
import { numbers } from './numbers';
import { odeChapter } from './ode';
import { orthogonal } from './orthogonal';
import { quadratureRules } from './quadrature-rules';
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
  matrixMeasures,
  matrixKinds,
  directSolvers,
  factorisations,
  iterativeSolvers,
  householder,
  eigenvalueProblems,
  discreteLeastSquares,
  orthogonal,
  integration,
  quadratureRules,
  cubature,
  approximation,
  // One line per chapter.
];
