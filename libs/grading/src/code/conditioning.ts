// How far rounding may move a result. The reference is run again on data that carry a small relative
// noise, in every number and every value of a function; the movement, over the noise, estimates the
// absolute condition number of the method on this very case.
import { FunctionValue, isReal, toDouble, type Scope, type Value } from '@cotes/expression';
import { Random } from '@cotes/numerics';
import { unlessItFails } from '../authored';
import type { Lab } from './lab';
import { entriesOf, gap, largest, type Results } from './results';

/** Far above rounding, and small enough for the response to be linear. */
const NOISE = 2 ** -36;
const TRIALS = 2;

function shaken(value: Value, random: Random): Value {
  if (isReal(value)) return toDouble(value) * (1 + NOISE * random.real(-1, 1));
  if (Array.isArray(value)) return value.map((item) => shaken(item, random));
  if (!(value instanceof FunctionValue)) return value;
  return new FunctionValue((args, budget) =>
    shaken(value.apply(shaken(args, random) as Value[], budget), random),
  );
}

/** Noise would spoil what a method may rely on: symmetry, and nodes that are repeated. */
function keepingStructure(value: Value, noisy: Value): Value {
  if (!Array.isArray(value) || !Array.isArray(noisy)) return noisy;
  if (!Array.isArray(value[0])) return value.map((x) => noisy[value.indexOf(x)]);
  const [A, B] = [value, noisy] as number[][][];
  return B.map((row, i) => row.map((x, j) => (j < i && A[j][i] === A[i][j] ? B[j][i] : x)));
}

/** The size of which one rounding error in the result is the fraction eps. */
export function roundingScale(lab: Lab, scope: Scope, expected: Results): number {
  const random = new Random('conditioning');
  const inexact = lab.part.signature.parameters.filter(({ type }) => type !== 'integer');
  const movement = (parameters: typeof inexact): number | undefined => {
    const noisy = new Map(scope);
    for (const { name } of parameters) {
      const value = scope.get(name)!;
      noisy.set(name, keepingStructure(value, shaken(value, random)));
    }
    return unlessItFails(() => gap(lab.answer(noisy), expected) / NOISE);
  };
  // A reference that needs a function's formula cannot take a noisy one.
  const data = inexact.filter(({ type }) => type !== 'function');
  const movements = Array.from({ length: TRIALS }, () => movement(inexact) ?? movement(data) ?? 0);
  return largest(entriesOf(expected)) + largest(movements.filter(Number.isFinite));
}
