import type { LocalText } from '@cotes/contracts';
import { isReal, type Scalar } from '@cotes/expression';
import { exactRank, numericalRank, Rational, solutionSet as solve } from '@cotes/numerics';
import { DEFAULT_TOLERANCE, type PartOf } from '@cotes/problems';
import { describeTolerance, intended } from '../accuracy';
import { asMatrix, asVector, authorFault, wrongKind } from '../authored';
import type { Judgement, KeyRequest, PartType } from '../parts/part-type';
import { SetComparison, type SetFault } from './compare';
import { readSet, writeSet, type TypedSet } from './read';

type SetPart = PartOf<'solution-set'>;

// None of these says whether the system has a solution, beyond what the student has shown.
const MESSAGES: Record<SetFault, LocalText> = {
  'not-a-solution': {
    en: 'Your answer holds a vector that does not solve the system. Put it into each equation, with any parameters at 0.',
    ro: 'Răspunsul tău conține un vector care nu verifică sistemul. Înlocuiește-l în fiecare ecuație, cu eventualii parametri egali cu 0.',
  },
  'wrong-direction': {
    en: 'With the parameters at 0 you have a solution, but not for all their values. What a parameter multiplies must solve $Ax = 0$.',
    ro: 'Cu parametrii egali cu 0 ai o soluție, dar nu pentru orice valori ale lor. Vectorul înmulțit cu un parametru trebuie să verifice $Ax = 0$.',
  },
  'misses-solutions': {
    en: 'The system has solutions that your answer leaves out. Count the pivots: each unknown without one is free.',
    ro: 'Sistemul are soluții pe care răspunsul tău nu le cuprinde. Numără pivoții: fiecare necunoscută fără pivot este liberă.',
  },
};

/** [A | b] of the part's system, or of the one that a mistake really solves. */
function augmentedOf(
  { system }: SetPart,
  { variant, path, mistake, given }: KeyRequest,
): Rational[][] {
  const place = mistake?.path ?? [...path, 'system'];
  let rows: Scalar[][];
  if (mistake) rows = asMatrix(variant, place, variant.evaluate(mistake.source, place, given));
  else {
    const [left, right] = [
      [...place, 'matrix'],
      [...place, 'rhs'],
    ];
    const A = asMatrix(variant, left, variant.evaluate(system.matrix, left, given));
    const b = asVector(variant, right, variant.evaluate(system.rhs, right, given));
    if (b.length !== A.length)
      throw authorFault(variant, right, `expected ${A.length} entries, one for each equation`);
    rows = A.map((row, i) => [...row, b[i]]);
  }
  if (rows[0].length < 2) throw authorFault(variant, place, 'expected an augmented matrix [A | b]');
  const exact = rows.map((row) =>
    row.map((x) => {
      if (!isReal(x) || x === Infinity || x === -Infinity)
        throw wrongKind(variant, place, 'finite real entries', x);
      return typeof x === 'number' ? intended(x).exactRe : x;
    }),
  );
  if (rows.flat().some((x) => typeof x === 'number')) {
    for (const matrix of [exact, exact.map((row) => row.slice(0, -1))]) {
      const rounded = matrix.map((row) => row.map((x) => x.toNumber()));
      if (numericalRank(rounded, 1e-12) !== exactRank(matrix))
        throw authorFault(
          variant,
          place,
          'rounding decides the rank of this system; give exact entries',
        );
    }
  }
  return exact;
}

export const solutionSet: PartType<SetPart, TypedSet> = {
  read: (text, { shape = [] }) => readSet(text, shape[0]),

  key(part, request) {
    const rows = augmentedOf(part, request);
    const A = rows.map((row) => row.slice(0, -1));
    const length = A[0].length;
    const key = solve(
      A,
      rows.map((row) => row[length]),
    );
    const tolerance = part.tolerance ?? DEFAULT_TOLERANCE;
    const comparison = new SetComparison(key, tolerance);
    const letters = key?.directions.map((_, k, all) => (all.length > 2 ? `t${k + 1}` : 'ts'[k]));
    const faultOf = (answer: TypedSet): SetFault | undefined =>
      answer && answer.particular.length !== length ? 'not-a-solution' : comparison.faultOf(answer);
    return {
      details: { shape: [length], accuracy: describeTolerance(tolerance) },
      model: writeSet(key && { ...key, isExact: true }, letters ?? []),
      accepts: (answer) => faultOf(answer) === undefined,
      judge(answer): Judgement {
        const code = faultOf(answer);
        if (!code) return { credit: Rational.ONE, analysis: {}, findings: [] };
        const analysis = { failedProperty: code === 'misses-solutions' ? 'complete' : 'solves' };
        return { credit: Rational.ZERO, analysis, findings: [{ code, message: MESSAGES[code] }] };
      },
    };
  },
};
