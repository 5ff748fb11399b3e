import { Rational } from '@cotes/numerics';
import type { GradeOptions, Judgement } from '../parts/part-type';
import type { PreparedPart } from '../prepare';
import type { Property } from '../properties/property';

/** The judgements of the parts that properties judge. A part under several must satisfy them all. */
export function combineRulings(
  properties: Property[],
  answers: ReadonlyMap<string, unknown>,
): Map<string, Judgement> {
  const rulings = new Map<string, Judgement>();
  for (const property of properties) {
    for (const [id, { failure, analysis }] of property(answers)) {
      const before = rulings.get(id);
      if (before && before.findings.length > 0) continue;
      rulings.set(id, {
        credit: failure ? Rational.ZERO : Rational.ONE,
        analysis: { ...before?.analysis, ...analysis, failedProperty: failure?.code },
        findings: failure ? [failure] : [],
      });
    }
  }
  return rulings;
}

/** A part that lacks a property keeps the share that its entries earn against the key, if not all. */
export async function withPartialCredit(
  ruling: Judgement,
  { part, key }: PreparedPart,
  answer: unknown,
  options: GradeOptions,
): Promise<Judgement> {
  if (ruling.findings.length === 0 || !('partialCredit' in part && part.partialCredit))
    return ruling;
  const { credit } = await key.judge(answer, options);
  return credit === 'pending' || credit.equals(Rational.ONE) ? ruling : { ...ruling, credit };
}
