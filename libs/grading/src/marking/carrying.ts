// Errors carried forward: a part that is right for the student's own earlier answers earns its marks.
import type { Value } from '@cotes/expression';
import { Rational } from '@cotes/numerics';
import { unlessItFails } from '../authored';
import type { Judgement } from '../parts/part-type';
import type { PreparedPart, PreparedVariant } from '../prepare';
import { isDegenerate } from './degenerate';

/** A student's answer as `parts.ID` sees it. */
export function valueOf({ type, key }: PreparedPart, answer: unknown): Value | undefined {
  return answer === undefined ? undefined : type.toValue?.(answer, key.details);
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
  { variant, parts }: PreparedVariant,
  answers: ReadonlyMap<string, unknown>,
  right: ReadonlySet<string>,
): Judgement | undefined {
  if (part.dependencies.length === 0) return undefined;
  const answer = answers.get(part.part.id);
  const later = valueOf(part, answer);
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
    const request = { ...part.request, given: new Map(used) };
    if (unlessItFails(() => part.type.key(part.part, request).accepts(answer)))
      return carriedJudgement(used.map(([id]) => id));
  }
  return undefined;
}
