// A tolerance on a formula is one on its coefficients: the answer passes if it is a right formula
// whose numbers have been rounded within the tolerance.
import { mapChildren, multiplyOut, NoValue, type Literal, type Node } from '@cotes/expression';
import { doubles, Rational, solveLinear } from '@cotes/numerics';
import type { Tolerance } from '@cotes/problems';
import { numeric, Target } from '../accuracy';
import { unlessItFails } from '../authored';
import { compareAtPoints } from './compare';
import { DOUBLE, type Formula } from './formula';
import { MODERATE_POINTS, type Point } from './points';
import type { Reference } from './reference';
import { decimalsOf } from './tree';
import { PASS_STEPS, POINT_STEPS, within } from './work';

const MAX_FITTED = 16;
const FITTED_ERROR = 1e-8;

/** Undefined unless both are polynomials. */
function coefficientsAgree(
  { node, names, question, computed }: Reference,
  answer: Node,
  tolerance: Tolerance,
): boolean | undefined {
  const [key, given] = [node, answer].map((tree) =>
    within(10 * POINT_STEPS, (budget) => multiplyOut(tree, names, budget)),
  );
  if (!key || !given || key instanceof NoValue || given instanceof NoValue) return undefined;
  const monomials = [...new Set([...key.terms.keys(), ...given.terms.keys()])].filter(
    (monomial) => !question.upToConstant || /[1-9]/.test(monomial),
  );
  const scale = Math.max(0, ...monomials.map((m) => Math.abs(key.terms.get(m)?.toNumber() ?? 0)));
  return monomials.every((monomial) => {
    const [wanted, typed] = [key, given].map(({ terms }) => terms.get(monomial) ?? Rational.ZERO);
    const isExact = key.isExact && computed.length === 0;
    const target = new Target(numeric(isExact ? wanted : wanted.toNumber()), tolerance, scale);
    return target.accepts(numeric(given.isExact ? typed : typed.toNumber()));
  });
}

/** Real values in doubles; NaN where there is none. */
export function valuesAt(formula: Formula, points: readonly Point[]): number[] {
  const values = within(PASS_STEPS, (budget) =>
    points.map((point) => {
      const result = formula.at(point, DOUBLE, budget);
      return result instanceof NoValue || result.value.im ? NaN : Number(result.value.re.middle);
    }),
  );
  return values ?? points.map(() => NaN);
}

function replaced(node: Node, literals: ReadonlyMap<Node, Literal>): Node {
  return literals.get(node) ?? mapChildren(node, (child) => replaced(child, literals));
}

function dot(a: number[], b: number[]): number {
  return a.reduce((sum, x, k) => sum + x * b[k], 0);
}

/**
 * Moves the answer's decimals, by Gauss and Newton's method, to where the answer is the key. The
 * damping makes the move the least one where several would do, as in a Lagrange form.
 */
function fitsAfterRounding(reference: Reference, answer: Node, tolerance: Tolerance): boolean {
  const decimals = decimalsOf(answer);
  if (decimals.length === 0 || decimals.length > MAX_FITTED) return false;
  const allowance = (x: number): number => new Target(numeric(x), tolerance).allowance;
  const points = reference.points.slice(0, MODERATE_POINTS);
  const wanted = valuesAt(reference.formula, points);
  const withValues = (values: number[]): Formula => {
    const literals = values.map((x): Literal => ({
      kind: 'number',
      value: Rational.fromDouble(x),
    }));
    const node = replaced(answer, new Map(decimals.map((old, j) => [old, literals[j]])));
    return reference.alike(node, new Map(literals.map((literal) => [literal, FITTED_ERROR])));
  };
  const misfit = (values: number[]): number[] =>
    valuesAt(withValues(values), points).map((y, k) => y - wanted[k]);

  let values = decimals.map(({ value }) => value.toNumber());
  const size = Math.sqrt(dot(wanted, wanted) / points.length);
  if (!Number.isFinite(size + dot(values, values))) return false;
  const units = values.map(allowance);
  for (let step = 0; step < 6; step++) {
    const residual = misfit(values);
    // Large decimals that cancel could be moved to fit anything, so the answer must be near already.
    const distance = Math.sqrt(dot(residual, residual) / points.length);
    if (!(distance <= Math.min(1000 * allowance(size), size / 10))) return false;
    const slopes = values.map((x, j) => {
      const h = 1e-7 * Math.abs(x) || 1e-7;
      return misfit(values.with(j, x + h)).map((y, k) => ((y - residual[k]) / h) * units[j]);
    });
    const normal = slopes.map((a) => slopes.map((b) => dot(a, b)));
    const damping = 1e-13 * Math.max(...normal.map((row, j) => row[j]));
    if (!(damping > 0 && damping < Infinity)) return false;
    normal.forEach((row, j) => (row[j] += damping));
    const gradient = slopes.map((a) => dot(a, residual));
    const move = solveLinear(doubles, normal, gradient);
    values = values.map((x, j) => x - move[j] * units[j]);
    if (!values.every(Number.isFinite)) return false;
  }
  return (
    values.every((x, j) => new Target(numeric(x), tolerance).accepts(numeric(decimals[j].value))) &&
    compareAtPoints(reference, withValues(values)).verdict === 'equal'
  );
}

function valuesAgree(reference: Reference, answer: Node, tolerance: Tolerance): boolean {
  const points = [...reference.points, ...reference.pointsFor(answer)];
  const wanted = valuesAt(reference.formula, points);
  const given = valuesAt(reference.alike(answer), points);
  const passes = (y: number, k: number): boolean =>
    Number.isNaN(y) || new Target(numeric(y), tolerance).accepts(numeric(given[k]));
  return wanted.some(Number.isFinite) && wanted.every(passes);
}

export function agreesWhenRounded(
  reference: Reference,
  answer: Node,
  tolerance: Tolerance,
): boolean {
  return (
    (coefficientsAgree(reference, answer, tolerance) ??
      valuesAgree(reference, answer, tolerance)) ||
    (unlessItFails(() => fitsAfterRounding(reference, answer, tolerance)) ?? false)
  );
}
