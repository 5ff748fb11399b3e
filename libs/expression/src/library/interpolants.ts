/** From the arguments of an interpolation problem to its polynomial as a function value. */
import {
  hermiteDifferences,
  type Interpolant,
  interpolant,
  newtonFormPolynomial,
  polynomialTrim,
  Rational,
} from '@cotes/numerics';
import { binary, name, realNode } from '../symbolic/build';
import type { Node } from '../tree';
import { FunctionValue, type Real, toDouble } from '../values/value';
import type { Arguments } from './arguments';
import { polynomial } from './function-results';
import { derivativeLists, mixedField, realFunction, reals } from './mixed-arithmetic';
import { taylorCoefficients } from './taylor-series';

/** Distinct nodes, each with its value and derivatives. */
export interface HermiteData {
  xs: Real[];
  data: Real[][];
}

/** With more conditions than this, fractions grow too long to be of use. */
const MAX_EXACT_CONDITIONS = 50;
/** Rounded powers lose digits as the degree grows, so the tree is Newton's form, while it fits. */
const NESTED_CONDITIONS = [10, 150];

/** The first `counts[i]` of f, f', f'', ... at each node. */
export function tabulate(args: Arguments, index: number, xs: Real[], counts: number[]): Real[][] {
  const field = mixedField(args);
  return xs.map((x, i) => {
    if (counts[i] === 1) return [realFunction(args, index)(x)];
    let factorial = field.one;
    return taylorCoefficients(args, index, x, counts[i]).map((c, k) => {
      factorial = field.mul(factorial, field.fromNumber(k || 1));
      return field.mul(c, factorial);
    });
  });
}

/** Reads `xs, ys`. With a function for ys, a node listed k times matches k − 1 derivatives. */
export function hermiteData(args: Arguments): HermiteData {
  const nodes = reals(args, 0);
  if (!(args.value(1) instanceof FunctionValue))
    return { xs: nodes, data: derivativeLists(args, 1) };
  const field = mixedField(args);
  const same = (a: Real) => (b: Real) => field.compare(a, b) === 0;
  args.work(25 * nodes.length ** 2);
  const xs = nodes.filter((x, i) => nodes.findIndex(same(x)) === i);
  const counts = xs.map((x) => nodes.filter(same(x)).length);
  return { xs, data: tabulate(args, 1, xs, counts) };
}

export function interpolantValue(args: Arguments, { xs, data }: HermiteData): FunctionValue {
  const conditions = data.flat();
  args.work(300 * conditions.length ** 2);
  const rounded = interpolant(xs, data);
  const stable = (x: number): number => rounded.at(x);
  const field = mixedField(args);
  const exact = [...xs, ...conditions].every((x) => x instanceof Rational);
  if (exact && conditions.length <= MAX_EXACT_CONDITIONS) {
    const coefficients = newtonFormPolynomial(field, hermiteDifferences(field, xs, data));
    return polynomial(polynomialTrim(field, coefficients), { stable });
  }
  // Rounded powers of x would cancel on nodes far from the origin, such as years.
  const [low, high] = [Math.min, Math.max].map((pick) => pick(...xs.map(toDouble)));
  const centre = Math.abs(low + high) > 2 * (high - low) ? toDouble(xs[xs.length >> 1]) : 0;
  const p = polynomial(rounded.coefficients(centre), { centre, stable });
  const [fewest, most] = NESTED_CONDITIONS;
  if (conditions.length < fewest || conditions.length > most) return p;
  return new FunctionValue(p.apply, {
    parameters: ['x'],
    body: nestedTree(rounded),
    scope: new Map(),
  });
}

function nestedTree({ form, unit }: Interpolant): Node {
  return form.coefficients.map(realNode).reduceRight((inner, c, k) => {
    const factor = binary('/', binary('-', name('x'), realNode(form.nodes[k])), realNode(unit));
    return binary('+', c, binary('*', factor, inner));
  });
}
