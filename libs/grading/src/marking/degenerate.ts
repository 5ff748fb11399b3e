// Carrying errors forward rewards work. These answers would make the later work vanish instead.
import { freeNames, FunctionValue, isMatrix, isScalar, type Value } from '@cotes/expression';
import { distance, modulus, numeric, scaleOf, type Numeric } from '../accuracy';

function numbersIn(value: Value): Numeric[] {
  if (Array.isArray(value)) return value.flatMap(numbersIn);
  return isScalar(value) ? [numeric(value)] : [];
}

function isConstantFunction(value: Value): boolean {
  if (!(value instanceof FunctionValue) || !value.definition) return false;
  const { body, parameters } = value.definition;
  return ![...freeNames(body)].some((name) => parameters.includes(name));
}

/** One number over and over, or a multiple of the identity. */
function isFeatureless(value: Value): boolean {
  const numbers = numbersIn(value);
  if (numbers.length < 2) return isConstantFunction(value);
  const repeats = (entry: Numeric): boolean => distance(entry, numbers[0]) === 0;
  if (numbers.every(repeats)) return true;
  if (!isMatrix(value)) return false;
  return value.every((row, i) =>
    row.map(numeric).every((x, j) => (i === j ? repeats(x) : modulus(x) === 0)),
  );
}

/** Nothing but 0, 1 and -1, which most formulas map to one another. */
function isTrivial(value: Value): boolean {
  const numbers = numbersIn(value);
  return numbers.length > 0 && numbers.every((x) => x.im === 0 && [0, 1].includes(Math.abs(x.re)));
}

/** Whether a wrong `earlier` answer, whose key is `key`, makes the `later` answer cost no work. */
export function isDegenerate(earlier: Value, key: Value, later: Value | undefined): boolean {
  const numbers = numbersIn(earlier);
  const size = scaleOf(numbers);
  if (numbers.length > 0 && size === 0) return true;
  if (isFeatureless(earlier) && !isFeatureless(key)) return true;
  if (later === undefined || !isTrivial(later)) return false;
  // An earlier answer far too small or large drives many results to 0 or 1 within the tolerance.
  const keySize = scaleOf(numbersIn(key));
  return isTrivial(earlier) || size < 1e-3 * keySize || (keySize > 0 && size > 1e3 * keySize);
}
