// For a vector that solves A x = b: how nearly it does, and why that may not be enough.
import { toDouble } from '@cotes/expression';
import {
  backwardError,
  conditionNumber,
  doubles,
  mapMatrix,
  maxNorm,
  residual,
} from '@cotes/numerics';
import { asRealMatrix, asVector, authorFault, unlessItFails } from '../authored';
import type { Finding, KeyRequest } from '../parts/part-type';
import type { Refinement } from './key';

/** The forward error must exceed the backward error this many times for conditioning to be the story. */
const TELLING_AMPLIFICATION = 100;

const ILL_CONDITIONED: Finding = {
  code: 'ill-conditioned',
  message: {
    en: 'Your vector nearly satisfies the equations, yet it is not close enough to the solution. The matrix is ill-conditioned, so a small residual does not mean a small error: carry more digits, or iterate further.',
    ro: 'Vectorul tău aproape verifică ecuațiile, dar nu este destul de aproape de soluție. Matricea este rău condiționată, deci un reziduu mic nu înseamnă o eroare mică: lucrează cu mai multe cifre sau iterează mai mult.',
  },
};

export function systemAnalysis(
  system: { matrix: string; rhs: string },
  unknowns: number,
  { variant, path }: KeyRequest,
): Refinement {
  const [matrixPath, rhsPath] = ['matrix', 'rhs'].map((field) => [...path, 'system', field]);
  const matrix = asRealMatrix(variant, matrixPath, variant.evaluate(system.matrix, matrixPath));
  const rhs = asVector(variant, rhsPath, variant.evaluate(system.rhs, rhsPath));
  const A = mapMatrix(matrix, toDouble);
  const b = unlessItFails(() => rhs.map(toDouble));
  if (!b || A.length !== b.length || A[0].length !== unknowns) {
    const message = `expected a real matrix with ${unknowns} columns, and one real right-hand side for each row`;
    throw authorFault(variant, [...path, 'system'], message);
  }
  const condition = unlessItFails(() => conditionNumber(matrix));

  return ({ analysis, findings }, typed, wrong) => {
    if (typed.some(({ im }) => im !== 0)) return;
    const x = typed.map(({ re }) => re);
    const backward = unlessItFails(() => backwardError(A, x, b)) ?? Infinity;
    analysis.residual = unlessItFails(() => maxNorm(doubles, residual(A, x, b)));
    analysis.backwardError = backward;
    analysis.conditionNumber = condition;
    const isAmplified =
      backward < 1e-3 && (analysis.relativeError ?? 0) > TELLING_AMPLIFICATION * backward;
    if (
      wrong.length > 0 &&
      findings.length === 0 &&
      isAmplified &&
      (condition ?? 0) > TELLING_AMPLIFICATION
    )
      findings.push(ILL_CONDITIONED);
  };
}
