import {
  Budget,
  freeNames,
  parse,
  toBoolean,
  valueToSource,
  type Scope,
  type Value,
} from '@cotes/expression';
import { Random } from '@cotes/numerics';
import { ProblemError } from '../fault';
import { withGenerators } from '../generators';
import { faultAt, type Problem } from '../problem';
import { evaluateField, extend, inField } from './scope';

/** Each parameter's value as source text, which is exact and readable wherever it is stored. */
export type VariantValues = Record<string, string>;

const MAX_DRAWS = 2000;

/**
 * The printed variant, or the one that a seed draws. Values that are `kept` from another version
 * stay whatever the constraints say, since a student has answered them; only new ones are drawn.
 */
export function drawValues(
  problem: Problem,
  seed?: number,
  kept: VariantValues = {},
): VariantValues {
  const budget = Budget.author();
  const names = Object.keys(problem.parameters);
  const held = names.filter((name) => Object.hasOwn(kept, name));
  if (held.length === names.length)
    return Object.fromEntries(held.map((name) => [name, kept[name]]));
  const valuesOf = (parameters: Scope): VariantValues => ({
    ...sourcesOf(problem, parameters),
    ...Object.fromEntries(held.map((name) => [name, kept[name]])),
  });
  if (seed === undefined) return valuesOf(drawParameters(problem, budget, kept));
  const rejections = problem.constraints.map(() => 0);
  for (let draw = 0; draw < MAX_DRAWS; draw++) {
    const parameters = drawParameters(problem, budget, kept, `${seed}/${draw}`);
    const broken = firstBrokenConstraint(problem, parameters, budget);
    if (broken < 0 || (held.length > 0 && draw === MAX_DRAWS - 1)) return valuesOf(parameters);
    rejections[broken]++;
  }
  const worst = rejections.indexOf(Math.max(...rejections));
  const message = `none of ${MAX_DRAWS} draws for seed ${seed} met the constraints, and this one rejected ${rejections[worst]}`;
  throw new ProblemError([faultAt(problem, ['constraints', worst], message)]);
}

function drawParameters(
  problem: Problem,
  budget: Budget,
  kept: VariantValues,
  stream?: string,
): Scope {
  const field = stream === undefined ? 'printed' : 'draw';
  let scope: Scope = new Map();
  for (const [name, parameter] of Object.entries(problem.parameters)) {
    // A stream per parameter, so that adding one to a problem leaves the others' draws alone.
    const visible =
      stream === undefined ? scope : withGenerators(scope, new Random(`${stream}/${name}`));
    const path = ['parameters', name, field];
    const value = Object.hasOwn(kept, name)
      ? evaluateField(problem, kept[name], path, new Map(), budget)
      : evaluateField(problem, parameter[field], path, visible, budget);
    scope = extend(scope, name, value);
  }
  return scope;
}

/**
 * Definitions are evaluated only as a constraint needs them, so that `det(A) != 0` can guard a
 * definition that solves with A.
 */
function firstBrokenConstraint(problem: Problem, parameters: Scope, budget: Budget): number {
  const names = Object.keys(problem.define);
  const known = new Map<string, Value>();
  const scopeFor = (source: string, visible: string[]): Scope => {
    const used = new Set(freeNames(parse(source)));
    const needed = visible.filter((name) => used.has(name));
    return new Map([...parameters, ...needed.map((name) => [name, definition(name)] as const)]);
  };
  const definition = (name: string): Value => {
    const source = problem.define[name];
    const earlier = names.slice(0, names.indexOf(name));
    const value =
      known.get(name) ??
      evaluateField(problem, source, ['define', name], scopeFor(source, earlier), budget);
    known.set(name, value);
    return value;
  };
  return problem.constraints.findIndex((source, index) => {
    const path = ['constraints', index];
    const holds = evaluateField(problem, source, path, scopeFor(source, names), budget);
    return !inField(problem, path, () => toBoolean(holds));
  });
}

function sourcesOf(problem: Problem, parameters: Scope): VariantValues {
  return Object.fromEntries(
    [...parameters].map(([name, value]) => [
      name,
      inField(problem, ['parameters', name], () => valueToSource(value)),
    ]),
  );
}
