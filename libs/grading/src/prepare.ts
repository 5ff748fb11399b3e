import type { LocalText } from '@cotes/contracts';
import { Rational } from '@cotes/numerics';
import { maxPointsOf, Variant, type Part, type Problem, type VariantValues } from '@cotes/problems';
import { prepareMistakes, type PreparedMistake } from './marking/mistakes';
import type { Key, KeyRequest, PartType } from './parts/part-type';
import { partTypeOf } from './parts/table';
import type { Property } from './properties/property';
import { prepareProperty } from './properties/table';

export interface PreparedPart {
  part: Part;
  type: PartType<Part, unknown>;
  request: KeyRequest;
  key: Key<unknown>;
  maxPoints: Rational;
  /** The earlier parts whose errors are carried into this one. */
  dependencies: readonly string[];
  mistakes: PreparedMistake[];
}

/** All the work on a variant that does not depend on an answer. Keep it, and grade many with it. */
export interface PreparedVariant {
  variant: Variant;
  parts: ReadonlyMap<string, PreparedPart>;
  properties: Property[];
  maxPoints: Rational;
  solution?: LocalText;
}

function preparePart(variant: Variant, part: Part, index: number): PreparedPart {
  const type = partTypeOf(part.type);
  const request = { variant, path: ['parts', index] };
  return {
    part,
    type,
    request,
    key: type.key(part, request),
    maxPoints: maxPointsOf(part),
    dependencies: [...variant.dependencies(part.id)],
    mistakes: prepareMistakes(part, type, request),
  };
}

/** Throws `ProblemError` for a fault of the author's. */
export function prepare(problem: Problem, values: VariantValues): PreparedVariant {
  const variant = new Variant(problem, values);
  const parts = new Map(problem.parts.map((part, i) => [part.id, preparePart(variant, part, i)]));
  const properties = problem.checks.map((check, i) =>
    prepareProperty(check, { variant, parts, path: ['checks', i] }),
  );
  const maxPoints = problem.parts.reduce((sum, part) => sum.add(maxPointsOf(part)), Rational.ZERO);
  const solution = problem.solution && variant.render(problem.solution, ['solution']);
  return { variant, parts, properties, maxPoints, solution };
}
