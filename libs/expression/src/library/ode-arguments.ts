/** Reads initial value problems and tableaus, and gives a single equation back as numbers. */
import { type InitialValueProblem, roundedTableau, type Tableau, TABLEAUS } from '@cotes/numerics';
import { type Real, RecordValue } from '../values/value';
import { Arguments } from './arguments';
import { mixedField } from './mixed-arithmetic';

const MAX_EQUATIONS = 50;
const MAX_STAGES = 20;

export const TABLEAU_NAMES = Object.keys(TABLEAUS) as (keyof typeof TABLEAUS)[];

function isSystem(args: Arguments): boolean {
  return Array.isArray(args.value(2));
}

/** Reads `f, t0, y0, t1`. An implicit method pays with each call for its linear algebra too. */
export function problemOf(args: Arguments, implicitStages = 0): InitialValueProblem {
  const y0 = stateOf(args, 2);
  if (y0.length > MAX_EQUATIONS)
    throw args.wrong(2, `a vector of at most ${MAX_EQUATIONS} numbers`);
  const scalar = isSystem(args) ? undefined : args.fn(0, 2);
  const vector = args.vectorFn(0);
  const f = (t: number, y: number[]): number[] => {
    args.work(100 + (implicitStages * y.length) ** 2 * 4);
    return scalar ? [scalar(t, y[0])] : vector(t, y);
  };
  return { f, t0: args.number(1), y0, t1: args.number(3) };
}

export function stateOf(args: Arguments, index: number): number[] {
  return isSystem(args) ? args.vector(index) : [args.number(index)];
}

export function statesOf(args: Arguments, index: number): number[][] {
  return isSystem(args) ? args.matrix(index) : args.vector(index).map((y) => [y]);
}

export function present(
  args: Arguments,
  result: { value: number[]; iterates?: number[][]; stages?: number[][] },
): object {
  if (isSystem(args)) return result;
  const { value, iterates, stages } = result;
  return { ...result, value: value[0], iterates: iterates?.flat(), stages: stages?.flat() };
}

/** `A, b, embedded?` from the first argument on; c holds the row sums. */
export function tableauFrom(args: Arguments): Tableau<Real> {
  const { square, vector } = args.field(0, 1, 2);
  const A = square(0);
  if (A.length > MAX_STAGES) throw args.wrong(0, `a matrix of at most ${MAX_STAGES} stages`);
  const field = mixedField(args);
  const c = A.map((row) => row.reduce((sum, a) => field.add(sum, a)));
  return { A, b: vector(1, A.length), c, embedded: args.has(2) ? vector(2, A.length) : undefined };
}

/** A name, or a record made by `tableau`. */
export function exactTableauOf(args: Arguments, index: number): Tableau<Real> {
  const given = args.value(index);
  if (!(given instanceof RecordValue)) return TABLEAUS[args.choice(index, TABLEAU_NAMES)];
  const parameters = ['A', 'b', 'embedded'];
  const values = parameters.flatMap((field) =>
    given.fields.has(field) ? [given.fields.get(field) ?? []] : [],
  );
  const entry = {
    name: 'tableau',
    parameters,
    summary: '',
    example: '',
    value: 0,
    run: tableauFrom,
  };
  return tableauFrom(new Arguments(entry, values, args.budget));
}

export function tableauOf(args: Arguments, index: number): Tableau {
  return roundedTableau(exactTableauOf(args, index));
}
