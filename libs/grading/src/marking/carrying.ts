// Errors carried forward: a part that is right for the student's own earlier answers earns its marks.
import type { Value } from '@cotes/expression';
import { Rational } from '@cotes/numerics';
import { partsOf, type Given } from '@cotes/problems';
import { unlessItFails } from '../authored';
import type { Judgement } from '../parts/part-type';
import type { PreparedPart, PreparedVariant } from '../prepare';
import { prepareProperty } from '../properties/table';
import { isDegenerate } from './degenerate';
import { valueOf } from './given';

/** Judges the part again, by its key or its properties, with `given` in place of the earlier keys. */
function follows(
  id: string,
  given: Given,
  { variant, parts }: PreparedVariant,
  answers: ReadonlyMap<string, unknown>,
): boolean {
  const carried = (partId: string): PreparedPart => {
    const prepared = parts.get(partId)!;
    return { ...prepared, key: prepared.type.key(prepared.part, { ...prepared.request, given }) };
  };
  const rulings = variant.problem.checks.flatMap((check, i) => {
    if (!partsOf(check).includes(id)) return [];
    const judged = new Map(partsOf(check).map((partId) => [partId, carried(partId)]));
    return (
      prepareProperty(check, { variant, parts: judged, path: ['checks', i], given })(answers).get(
        id,
      ) ?? []
    );
  });
  return rulings.length > 0
    ? rulings.every(({ failure }) => !failure)
    : carried(id).key.accepts(answers.get(id));
}

function carriedJudgement(sources: string[]): Judgement {
  const names = sources.map((id) => `\`${id}\``).join(', ');
  const message = {
    en: `This is not the exact result, but it follows from your answer to ${names}, so it earns its marks.`,
    ro: `Nu este rezultatul exact, dar decurge din răspunsul tău la ${names}, așa că primește punctajul.`,
  };
  return {
    credit: Rational.ONE,
    analysis: { carriedFrom: sources },
    findings: [{ code: 'carried-forward', message }],
  };
}

/** For a part that the true key rejects. `right` holds the parts that were right by their keys. */
export function carryForward(
  part: PreparedPart,
  prepared: PreparedVariant,
  answers: ReadonlyMap<string, unknown>,
  right: ReadonlySet<string>,
): Judgement | undefined {
  if (part.dependencies.length === 0) return undefined;
  const { variant, parts } = prepared;
  const later = valueOf(part, answers.get(part.part.id));
  const own: [string, Value][] = [];
  for (const id of part.dependencies) {
    const earlier = valueOf(parts.get(id)!, answers.get(id));
    if (earlier === undefined) continue;
    if (right.has(id) || !isDegenerate(earlier, variant.key(id), later)) own.push([id, earlier]);
  }
  // A right answer may have been used as it was typed, or with all the digits of the calculator.
  const wrong = own.filter(([id]) => !right.has(id));
  for (const used of wrong.length < own.length ? [wrong, own] : [own]) {
    if (used.length === 0) continue;
    if (unlessItFails(() => follows(part.part.id, new Map(used), prepared, answers)))
      return carriedJudgement(used.map(([id]) => id));
  }
  return undefined;
}
