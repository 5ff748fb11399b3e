import {
  Budget,
  multiplyOut,
  freeNames,
  monomial,
  NoValue,
  toLatex,
  toSource,
  type Node,
} from '@cotes/expression';
import { Rational } from '@cotes/numerics';
import { readText, refuse, refusing, type Reading, type Span } from '../reading';
import { entriesOf } from './notation';

/** A point and all that multiples of the directions add to it. */
export interface AffineSet {
  particular: Rational[];
  directions: Rational[][];
}

/** `null` is the empty set. */
export type TypedSet = (AffineSet & { isExact: boolean }) | null;

const MAX_PARAMETERS = 30;
const CONSTANTS = ['pi', 'e'];

function entryNode(terms: [coefficient: Rational, letter?: string][], isExact: boolean): Node {
  let sum: Node | undefined;
  for (const [coefficient, letter] of terms.filter(([value]) => !value.isZero())) {
    const size = coefficient.abs();
    const decimal = String(size.toNumber());
    const isFraction = !/^\d/.test(decimal) || (isExact && size.denominator <= 1000n);
    const isDecimal = !isFraction && (!isExact || Rational.parse(decimal).equals(size));
    let term: Node = { kind: 'number', value: size, ...(isDecimal && { text: decimal }) };
    if (letter !== undefined) {
      const name: Node = { kind: 'name', name: letter };
      term = size.equals(Rational.ONE)
        ? name
        : { kind: 'binary', operator: '*', left: term, right: name };
    }
    const operator = coefficient.numerator < 0n ? '-' : '+';
    if (sum) sum = { kind: 'binary', operator, left: sum, right: term };
    else sum = operator === '-' ? { kind: 'unary', operator, operand: term } : term;
  }
  return sum ?? { kind: 'number', value: Rational.ZERO };
}

/** A set in the form in which it is read back and shown. */
export function writeSet(
  set: TypedSet,
  letters: readonly string[],
): { text: string; latex: string } {
  if (!set) return { text: 'none', latex: '\\varnothing' };
  const entries = set.particular.map((start, j) => {
    const steps = set.directions.map((d, k): [Rational, string] => [d[j], letters[k]]);
    return entryNode([[start], ...steps], set.isExact);
  });
  return {
    text: `[${entries.map((entry) => toSource(entry)).join(', ')}]`,
    latex: `\\left(${entries.map((entry) => toLatex(entry)).join(',\\; ')}\\right)`,
  };
}

function toAffine(entries: Node[], letters: string[], span: Span): TypedSet {
  const refuseForm = (): never =>
    refuse(
      'not-linear',
      span.at,
      'Write each entry as a real number plus multiples of the parameters, as in 1 - 2t + s.',
      'Scrie fiecare componentă ca un număr real plus multipli ai parametrilor, ca în 1 - 2t + s.',
    );
  if (letters.length > MAX_PARAMETERS) refuseForm();
  const wanted = [undefined, ...letters].map((own) =>
    monomial(letters.map((letter) => Number(letter === own))),
  );
  const budget = Budget.student();
  let isExact = true;
  const rows = entries.map((entry) => {
    const found = refusing(span, () => multiplyOut(entry, letters, budget));
    if (found instanceof NoValue || [...found.terms.keys()].some((key) => !wanted.includes(key)))
      return refuseForm();
    isExact &&= found.isExact;
    const row = wanted.map((key) => found.terms.get(key) ?? Rational.ZERO);
    return row.every((value) => Math.abs(value.toNumber()) < 1e150) ? row : refuseForm();
  });
  const [particular, ...directions] = wanted.map((_, k) => rows.map((row) => row[k]));
  return { particular, directions, isExact };
}

export function readSet(raw: string, length: number): Reading<TypedSet> {
  return readText(raw, (span) => {
    const entries = entriesOf(span, length);
    const names = new Set(entries?.flatMap((entry) => [...freeNames(entry)]));
    const letters = [...names].filter((name) => !CONSTANTS.includes(name) && name !== 'inf');
    const value = entries ? toAffine(entries, letters, span) : null;
    const { text, latex } = writeSet(value, letters);
    return { ok: true, value, readAs: text, latex: () => latex };
  });
}
