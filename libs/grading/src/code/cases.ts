// A variant's cases, each with what is expected of it. They follow from the problem's id, the
// variant's values and the group's id, so a regrade meets the same ones.
import type { Scope, Value } from '@cotes/expression';
import { Random, Rational } from '@cotes/numerics';
import { CASE_INDEX, inField, withGenerators, type CaseGroup, type Path } from '@cotes/problems';
import type { Argument } from '@cotes/sandbox';
import { inputOf, Sizes } from './arguments';
import { roundingScale } from './conditioning';
import type { Lab } from './lab';
import { prepareProperty, type Property } from './properties';
import { entriesOf, largest, type Results } from './results';

/** Room for any order of summation and for a step added up along the way, yet 12 digits. */
const ROUNDINGS = 5000;

export interface Expectation {
  results: Results;
  /** What the method approximates, where the author gives it. */
  truth?: Results;
  /** An error over this is a relative error that allows for conditioning. */
  scale: number;
  /** The distance within which other results count as the same. */
  allowed: number;
  /** Judges in place of the results. */
  property?: Property;
}

export interface Case {
  group: CaseGroup;
  /** The group's place in the part. */
  field: Path;
  /** The variant's names, and the arguments under the names of the parameters. */
  scope: Scope;
  arguments: Argument[];
  /** Absent from an unsolvable case. */
  expected?: Expectation;
}

type Bound = Map<string, { value: Value; field: Path }>;

function bind(lab: Lab, group: CaseGroup, field: Path, index: number, random: Random): Bound {
  const row = index % group.each.length;
  const layers: [Record<string, string>, Path][] = [
    [group.each[row], [...field, 'each', row]],
    [group.with, [...field, 'with']],
    [lab.part.defaults, ['defaults']],
  ];
  const bound: Bound = new Map();
  let scope = new Map(withGenerators(lab.variant.scope, random)).set(
    CASE_INDEX,
    Rational.of(index + 1),
  );
  for (const [layer, at] of layers) {
    for (const [name, source] of Object.entries(layer)) {
      if (bound.has(name)) continue;
      const value = lab.evaluate(source, [...at, name], scope);
      bound.set(name, { value, field: [...at, name] });
      scope = new Map(scope).set(name, value);
    }
  }
  return bound;
}

function expectationOf(lab: Lab, { group, field, scope }: Case, sizes: Sizes): Expectation {
  const { signature, truth, within } = lab.part;
  const results = lab.answer(scope);
  for (const [k, declared] of signature.results.entries()) {
    const shape = [results[k].length, results[k][0].length].join(' by ');
    const wanted = sizes.shapeOf(declared).join(' by ');
    if (shape !== wanted)
      throw lab.fault(['answer'], `${declared.name} is ${shape}, but the signature says ${wanted}`);
  }
  const stated =
    group.within !== undefined
      ? lab.number(group.within, [...field, 'within'], scope)
      : within !== undefined
        ? lab.number(within, ['within'], scope)
        : undefined;
  const property = prepareProperty(lab, scope, stated);
  const isWhole = signature.results.every(
    (each) => each.type === 'integer' || (each.type === 'vector' && each.of === 'integer'),
  );
  const isMeasured = stated === undefined && !isWhole && !property;
  const growth = Math.min(property?.conditionNumber || 1, 1 / Number.EPSILON);
  const scale = isMeasured
    ? roundingScale(lab, scope, results)
    : growth * largest(entriesOf(results));
  // A stated tolerance still leaves the reference its own last bits.
  const roundings = isWhole ? 0 : stated === undefined ? ROUNDINGS : 4;
  return {
    results,
    truth:
      truth !== undefined && (group.visible || group.study)
        ? lab.results(truth, ['truth'], scope)
        : undefined,
    scale,
    allowed: (stated ?? 0) + roundings * Number.EPSILON * scale,
    property,
  };
}

function caseOf(lab: Lab, group: CaseGroup, field: Path, bound: Bound): Case {
  const { signature } = lab.part;
  const sizes = new Sizes(signature, (name) => bound.get(name)!.value);
  const scope = new Map(lab.variant.scope);
  const args = signature.parameters.map((parameter) => {
    const given = bound.get(parameter.name)!;
    const { value, argument } = inField(lab.variant.problem, lab.at(given.field), () =>
      inputOf(parameter, given.value, sizes),
    );
    scope.set(parameter.name, value);
    return argument;
  });
  const made: Case = { group, field, scope, arguments: args };
  return group.unsolvable ? made : { ...made, expected: expectationOf(lab, made, sizes) };
}

export function casesOf(lab: Lab): Case[] {
  const { problem, values } = lab.variant;
  // A database may give the values back in another order.
  const variant = Object.entries(values).sort().join();
  return lab.part.cases.flatMap((group, i) => {
    const random = new Random(`${problem.id}/${variant}/${group.id}`);
    const field = ['cases', i];
    return Array.from({ length: group.each.length * group.repeat }, (_, index) =>
      caseOf(lab, group, field, bind(lab, group, field, index, random)),
    );
  });
}
